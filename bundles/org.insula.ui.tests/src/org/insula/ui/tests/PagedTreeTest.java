package org.insula.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TreeItem;
import org.insula.ui.Icon;
import org.insula.ui.parts.PagedTree;
import org.insula.ui.parts.Rows;
import org.junit.jupiter.api.Test;

class PagedTreeTest implements Rows<Integer> {
  private int first = 1;
  private int last = 1_000_000;

  @Test
  void theSelectionKeepsToItsElementsWhenRowsShift() {
    Shell shell = new Shell();
    PagedTree<Integer> tree = new PagedTree<>(shell, this);
    last = 9;
    tree.refresh();
    tree.reveal(List.of(List.of(2), List.of(5)));

    first = 3;
    tree.refresh();

    assertThat(tree.selected()).containsExactly(5);
    shell.dispose();
  }

  @Test
  void revealsOneOfAMillionRowsByMakingAFewHundred() {
    Shell shell = new Shell();
    PagedTree<Integer> tree = new PagedTree<>(shell, this);
    tree.refresh();

    tree.reveal(List.of(List.of(777_777, -777_777)));
    tree.refresh();

    assertThat(tree.tree().getSelection()).extracting(TreeItem::getText).containsExactly("-777777");
    assertThat(count(tree.tree().getItems())).isLessThan(1000);
    shell.dispose();
  }

  @Test
  void revealingAnotherRowIsNoChoiceOfTheUsers() {
    Shell shell = new Shell();
    shell.setLayout(new FillLayout());
    PagedTree<Integer> tree = new PagedTree<>(shell, this);
    List<List<Integer>> choices = new ArrayList<>();
    last = 9;
    tree.refresh();
    shell.open();
    tree.reveal(List.of(List.of(2, -2)));
    Desk.awaitReadings();
    tree.onSelect(choices::add);

    tree.reveal(List.of(List.of(5, -5)));
    Desk.awaitReadings();

    assertThat(tree.selected()).containsExactly(-5);
    assertThat(choices).isEmpty();
    shell.dispose();
  }

  private static int count(TreeItem[] items) {
    return Arrays.stream(items).mapToInt(item -> 1 + count(item.getItems())).sum();
  }

  @Override
  public List<Integer> roots() {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  @Override
  public boolean hasChildren(Integer number) {
    return number > 0;
  }

  @Override
  public List<Integer> children(Integer number) {
    return List.of(-number);
  }

  @Override
  public String[] cells(Integer number) {
    return new String[] {number.toString()};
  }

  @Override
  public Image image(Integer number) {
    return Icon.BLOCK.image();
  }
}
