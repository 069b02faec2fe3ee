package org.beachmark.runtime.internal.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.Contribution;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.CurveCatalogue;
import org.beachmark.core.extensions.DamageRule;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.extensions.JointType;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.Retardation;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.TestSource;
import org.beachmark.core.internal.Question;
import org.eclipse.jdt.annotation.Nullable;

/** The places where a contribution is selected, each with its extension point and the kind of item that holds it. */
public enum Slot {
    /** What an analysis calculates. */
    METHOD("method", "Method", "method", "analyses", Analysis.class, ItemKind.ANALYSIS, null),
    /** An analysis's damage rule. */
    RULE("rule", "Damage rule", "damage rule", "damageRules", DamageRule.class, ItemKind.ANALYSIS, Role.DAMAGE_RULE),
    /** An analysis's model of retardation. */
    RETARDATION(
            "retardation",
            "Retardation",
            "retardation",
            "retardations",
            Retardation.class,
            ItemKind.ANALYSIS,
            Role.RETARDATION),
    /** A joint's type. */
    JOINT_TYPE("jointType", "Joint type", "joint type", "jointTypes", JointType.class, ItemKind.JOINT, Role.JOINT_TYPE),
    /** A joint's crack geometry. */
    GEOMETRY(
            "geometry",
            "Crack geometry",
            "crack geometry",
            "crackGeometries",
            CrackGeometry.class,
            ItemKind.JOINT,
            Role.GEOMETRY),
    /** A joint's design curve. */
    CURVE("curve", "Design curve", "design curve", "designCurves", CurveCatalogue.class, ItemKind.JOINT, Role.CURVE),
    /** A material's growth law. */
    GROWTH_LAW(
            "growthLaw", "Growth law", "growth law", "growthLaws", GrowthLaw.class, ItemKind.MATERIAL, Role.GROWTH_LAW),
    /** How a loading is given. */
    LOADING(
            "loading",
            "Kind of loading",
            "kind of loading",
            "loadings",
            LoadingType.class,
            ItemKind.LOADING,
            Role.LOADING),
    /** Where tests come from. */
    TESTS("tests", "Source of tests", "source of tests", "testSources", TestSource.class, ItemKind.TESTS, Role.TESTS),
    /** What is asked of an analysis with random inputs. */
    QUESTION("question", "Question", "question", "questions", Question.class, ItemKind.RELIABILITY, null);

    private final String key;
    private final String label;
    private final String noun;
    private final String point;
    private final Class<? extends Contribution> type;
    private final ItemKind holder;
    private final Optional<Role<?>> role;

    Slot(
            String key,
            String label,
            String noun,
            String point,
            Class<? extends Contribution> type,
            ItemKind holder,
            @Nullable Role<?> role) {
        this.key = key;
        this.label = label;
        this.noun = noun;
        this.point = point;
        this.type = type;
        this.holder = holder;
        this.role = role == null ? Optional.empty() : Optional.of(role);
    }

    /** The slot that fills a role. */
    public static Slot of(Role<?> role) {
        return Arrays.stream(values())
                .filter(slot -> slot.role.equals(Optional.of(role)))
                .findFirst()
                .orElseThrow();
    }

    /** The slots that a contribution needs or may use. */
    public static List<Slot> wantedBy(Contribution contribution) {
        return Stream.concat(contribution.needs().stream(), contribution.mayUse().stream())
                .map(Slot::of)
                .sorted()
                .toList();
    }

    /** What the paths of its parameters start with. */
    public String key() {
        return key;
    }

    /** Its name in a form or a report. */
    public String label() {
        return label;
    }

    /** Its name within a sentence. */
    public String noun() {
        return noun;
    }

    /** The kind of item that has this slot. */
    public ItemKind holder() {
        return holder;
    }

    /** The path by which a sweep names a parameter here: "a0", "curve.category" or "loading.range". */
    public String path(String parameter) {
        return this == METHOD ? parameter : key + "." + parameter;
    }

    /** The role that it fills; none for a method or a question. */
    public Optional<Role<?>> role() {
        return role;
    }

    String point() {
        return point;
    }

    Class<? extends Contribution> type() {
        return type;
    }
}
