package dev.domotion.internal.verdict.results;

import java.util.List;

/**
 * The outcome of one check of one snapshot. It holds words and numbers only; its files travel
 * beside it as {@link ResultFiles}.
 *
 * @param name what a reader calls it, such as {@code PricingTest.plans}
 * @param test the JUnit unique id of its test, or empty
 * @param check what was compared
 * @param status how that ended
 * @param message what happened, without the causes and the notes
 * @param causes the changes to elements, the likeliest cause first
 * @param explained whether the causes are all that changed, and account for every changed pixel
 * @param notes further lines, such as elements that merely moved or a font that differs
 * @param regions the groups of changed pixels
 * @param patches the raster patches of the SVG
 * @param warnings the capture's warnings
 * @param rerun the command that the failure printed to accept it, or empty
 */
public record Result(
    String name,
    String test,
    Check check,
    Status status,
    String message,
    List<Cause> causes,
    boolean explained,
    List<String> notes,
    List<ChangedRegion> regions,
    List<PatchedArea> patches,
    List<String> warnings,
    String rerun) {

  /** The warning of a result that passed as drift without a proof. */
  public static final String UNPROVEN_DRIFT =
      "The baseline has format 1, so this pass rests on likeness, which can miss a small change."
          + " Record it again with -Dupdate.visual=all";

  /** The start of the note that names what a page had not finished. */
  public static final String PENDING = "Still pending at the capture: ";

  public Result {
    causes = List.copyOf(causes);
    notes = List.copyOf(notes);
    regions = List.copyOf(regions);
    patches = List.copyOf(patches);
    warnings = List.copyOf(warnings);
  }

  /** Starts a result whose other parts are empty. */
  public static Builder of(String name, Check check, Status status) {
    return new Builder(name, check, status);
  }

  /** This result with other patches. */
  public Result withPatches(List<PatchedArea> others) {
    return new Result(
        name, test, check, status, message, causes, explained, notes, regions, others, warnings,
        rerun);
  }

  /** This result with another command. */
  public Result withRerun(String command) {
    return new Result(
        name, test, check, status, message, causes, explained, notes, regions, patches, warnings,
        command);
  }

  /** Sets the optional parts of a {@link Result}. */
  public static final class Builder {
    private final String name;
    private final Check check;
    private final Status status;
    private String test = "";
    private String message = "";
    private List<Cause> causes = List.of();
    private boolean explained;
    private List<String> notes = List.of();
    private List<ChangedRegion> regions = List.of();
    private List<PatchedArea> patches = List.of();
    private List<String> warnings = List.of();

    private Builder(String name, Check check, Status status) {
      this.name = name;
      this.check = check;
      this.status = status;
    }

    public Builder test(String test) {
      this.test = test;
      return this;
    }

    public Builder message(String message) {
      this.message = message;
      return this;
    }

    public Builder causes(List<Cause> causes) {
      this.causes = causes;
      return this;
    }

    public Builder explained(boolean explained) {
      this.explained = explained;
      return this;
    }

    public Builder notes(List<String> notes) {
      this.notes = notes;
      return this;
    }

    public Builder regions(List<ChangedRegion> regions) {
      this.regions = regions;
      return this;
    }

    public Builder patches(List<PatchedArea> patches) {
      this.patches = patches;
      return this;
    }

    public Builder warnings(List<String> warnings) {
      this.warnings = warnings;
      return this;
    }

    public Result build() {
      return new Result(
          name, test, check, status, message, causes, explained, notes, regions, patches, warnings,
          "");
    }
  }
}
