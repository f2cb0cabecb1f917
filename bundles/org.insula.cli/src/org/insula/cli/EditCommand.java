package org.insula.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.insula.core.Progress;
import org.insula.operations.edit.EditRun;
import org.insula.store.CityDocument;
import org.insula.store.Expression;
import org.insula.urban.edit.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "edit",
    sortOptions = false,
    description = "Edits a city, and saves it. All the edits of a run are saved, or none.")
final class EditCommand extends CityCommand {

  @Mixin WhereOption where = new WhereOption();
  @Mixin ScenarioOption scenario = new ScenarioOption();
  @Mixin ObjectEditFlags objects = new ObjectEditFlags();
  @Mixin CityEditFlags flags = new CityEditFlags();

  @Option(names = "--validate", description = "List the city's problems after the edits.")
  boolean validate;

  @Option(names = "--compact", description = "Delete every unused pack, and shrink the file.")
  boolean compact;

  @Override
  void run(Progress progress) {
    List<Consumer<EditRun>> steps = steps();
    Map<String, Object> result = new LinkedHashMap<>();
    try (CityDocument document = scenario.open(city, progress)) {
      EditRun run = new EditRun(document, progress);
      steps.forEach(step -> step.accept(run));
      result.put("changed", run.changed());
      result.put("blocksWritten", run.save());
      result.put("added", run.createdIds());
      if (validate) {
        result.put(
            "problems",
            new Validation()
                .check(document.state(), progress).stream().map(EditCommand::describe).toList());
      }
    }
    if (compact) {
      CityDocument.compact(city, progress);
    }
    print(result);
  }

  private List<Consumer<EditRun>> steps() {
    Expression expression = where.expression();
    List<Consumer<EditRun>> adding = flags.addSteps(this, expression);
    List<Consumer<EditRun>> altering = objects.steps(this);
    List<Consumer<EditRun>> steps = new ArrayList<>(flags.blockSteps(this));
    checkChoice(adding.size(), !altering.isEmpty());
    steps.addAll(adding);
    if (adding.isEmpty() && !altering.isEmpty()) {
      steps.add(run -> run.choose(expression));
    }
    steps.addAll(altering);
    steps.addAll(flags.lastSteps(this));
    if (steps.isEmpty() && !compact && !validate && scenario.name.isEmpty()) {
      throw usage("Name an edit, such as --where EXPR --move DX,DY,DZ, or --add-street X,Y,X,Y.");
    }
    return steps;
  }

  private void checkChoice(int additions, boolean alters) {
    if (alters && additions > 1) {
      throw usage("Add one thing in a run that also alters it.");
    }
    boolean needsWhere = flags.pasteFrom != null || alters && additions == 0;
    if (needsWhere && where.text == null) {
      throw usage("Choose the objects with --where EXPR; --where true chooses all.");
    }
    if (!needsWhere && where.text != null) {
      throw usage(
          additions > 0
              ? "--where cannot be used in a run that adds an object."
              : "Name an edit for the objects of --where, such as --level, --move, --set or --delete.");
    }
  }

  private static Map<String, Object> describe(Validation.Problem problem) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("severity", problem.error() ? "error" : "warning");
    row.put("id", problem.subject());
    row.put("message", problem.message());
    return row;
  }
}
