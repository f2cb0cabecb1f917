package org.insula.export;

/** What an export wrote. The bare ground counts among the triangles, but not among the objects. */
public record ExportResult(long objects, long triangles, int filesWritten) {}
