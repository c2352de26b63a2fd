package org.gradewatch.reporting.grading;

import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.standards.d245.Density;
import org.gradewatch.standards.d245.Factor;
import org.gradewatch.standards.d245.WoodType;
import org.gradewatch.standards.d3957.GrowthRings;
import org.gradewatch.standards.working.Labels;

/** What the form of a stress grade offers, given what is typed in it. */
public record GradeChoices(String calculator, Form typed) {
    /** Eastern white pine, as in D3957 Table 1, for the examples' links. */
    public String pine() {
        return "clear_bending_psi=3632&clear_shear_psi=522&clear_compression_psi=1718"
                + "&clear_compression_perp_psi=389&clear_moe_psi=994000";
    }

    public String profile() {
        return typed.text("profile").orElse("round");
    }

    public List<WoodType> woods() {
        return List.of(WoodType.values());
    }

    public List<Density> densities() {
        return List.of(Density.values());
    }

    public List<GrowthRings.Species> denseSpecies() {
        return List.of(GrowthRings.Species.values());
    }

    public List<Option> seasonings() {
        return List.of(
                new Option("dry_19", "19 % or less"),
                new Option("dry_15", "15 % or less"),
                new Option("green", "Green"));
    }

    /** Each with the name of its field. */
    public List<Option> factors() {
        return Stream.of(Factor.values())
                .map(factor -> new Option("factors." + factor.key(), Labels.ofField(factor.key())))
                .toList();
    }

    public boolean givesMeans() {
        return filled(".*_(mean|sd)_psi");
    }

    public boolean givesFactors() {
        return filled("factors[.].*");
    }

    public boolean givesCuts() {
        return filled(".*cut_.*");
    }

    public boolean givesGrowth() {
        return filled("dense_species");
    }

    /** A fold stays open while it holds an input, so that nothing hidden shapes the answer. */
    private boolean filled(String namePattern) {
        return typed.names().stream().filter(name -> name.matches(namePattern)).anyMatch(typed::checked);
    }
}
