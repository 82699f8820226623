package dev.domotion.internal.draw.optimize;

import dev.domotion.internal.support.svg.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An SVG in which equal subtrees are one symbol, and so are runs of siblings that occur twice.
 *
 * <p>Runs are found as in Re-Pair (Larsson and Moffat, 2000), which replaces the most frequent pair
 * of neighbours again and again. Here each round replaces every pair that beats those beside it, so
 * the rounds number about the logarithm of the longest run.
 */
final class SubtreeGrammar {
  /** An element with its children as symbols, or, without an element, a run of two symbols. */
  static final class Symbol {
    final int number;
    final @Nullable Element element;
    final boolean movable;
    List<Symbol> parts;

    private Symbol(int number, @Nullable Element element, List<Symbol> parts, boolean movable) {
      this.number = number;
      this.element = element;
      this.parts = parts;
      this.movable = movable;
    }
  }

  private record Content(
      String name, Map<String, String> attributes, String text, List<Symbol> children) {}

  private final Map<Content, Symbol> elements = new HashMap<>();
  private final Map<Long, Symbol> runs = new HashMap<>();
  private final List<Symbol> groups = new ArrayList<>();
  private final Predicate<Element> staysPut;
  private int symbols;

  private SubtreeGrammar(Predicate<Element> staysPut) {
    this.staysPut = staysPut;
  }

  /** The symbol of a group. Nothing that holds an element that stays put is movable. */
  static Symbol of(Element group, Predicate<Element> staysPut) {
    SubtreeGrammar grammar = new SubtreeGrammar(staysPut);
    Symbol root = grammar.intern(group, true);
    boolean changed = true;
    while (changed) {
      changed = grammar.joinPairs();
    }
    return root;
  }

  /** Children are regrouped only down a chain of plain groups: a clip path takes no group. */
  private Symbol intern(Element element, boolean amongGroups) {
    boolean open = amongGroups && element.name().equals("g");
    List<Symbol> children = element.children().stream().map(child -> intern(child, open)).toList();
    return elements.computeIfAbsent(
        new Content(element.name(), element.attributes(), element.text(), children),
        content -> {
          boolean movable =
              !staysPut.test(element) && children.stream().allMatch(child -> child.movable);
          Symbol symbol = new Symbol(symbols++, element, children, movable);
          if (open) {
            groups.add(symbol);
          }
          return symbol;
        });
  }

  private boolean joinPairs() {
    Map<Long, Integer> counts = new HashMap<>();
    for (Symbol group : groups) {
      for (int i = 0; i + 1 < group.parts.size(); i++) {
        if (group.parts.get(i).movable && group.parts.get(i + 1).movable) {
          counts.merge(pair(group.parts, i), 1, Integer::sum);
        }
      }
    }
    boolean changed = false;
    for (Symbol group : groups) {
      List<Symbol> joined = joined(group.parts, counts);
      changed |= joined.size() < group.parts.size();
      group.parts = joined;
    }
    return changed;
  }

  private List<Symbol> joined(List<Symbol> parts, Map<Long, Integer> counts) {
    List<Symbol> joined = new ArrayList<>();
    int i = 0;
    while (i < parts.size()) {
      long rank = rank(parts, i, counts);
      if (rank > 0 && rank >= rank(parts, i - 1, counts) && rank >= rank(parts, i + 1, counts)) {
        List<Symbol> two = List.copyOf(parts.subList(i, i + 2));
        joined.add(
            runs.computeIfAbsent(pair(parts, i), key -> new Symbol(symbols++, null, two, true)));
        i += 2;
      } else {
        joined.add(parts.get(i++));
      }
    }
    return joined;
  }

  /** Zero for a pair that is not worth joining; else its count, with ties broken by a hash. */
  private long rank(List<Symbol> parts, int index, Map<Long, Integer> counts) {
    if (index < 0 || index + 1 >= parts.size()) {
      return 0;
    }
    long pair = pair(parts, index);
    long count = counts.getOrDefault(pair, 0);
    return count < 2 && !runs.containsKey(pair) ? 0 : count << 32 | pair >>> 32;
  }

  /** A key for two neighbours. An odd multiplier keeps keys distinct and spreads their bits. */
  private static long pair(List<Symbol> parts, int index) {
    return ((long) parts.get(index).number << 32 | parts.get(index + 1).number)
        * 0x9E3779B97F4A7C15L;
  }
}
