package org.beachmark.runtime.internal.catalog;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.Contribution;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.CurveCatalogue;
import org.beachmark.core.extensions.DamageRule;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.extensions.JointType;
import org.beachmark.core.extensions.LoadModel;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.Retardation;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.SpectralMethod;
import org.beachmark.core.extensions.TestSource;
import org.beachmark.core.internal.Question;
import org.eclipse.jdt.annotation.Nullable;

/** The places where a contribution is selected, each with its extension point and the kind of item that holds it. */
public enum Slot {
    /** What an analysis calculates. */
    METHOD(
            "method",
            Messages.METHOD.text(),
            Messages.METHOD_NOUN.text(),
            "analyses",
            Analysis.class,
            ItemKind.ANALYSIS,
            null),
    /** An analysis's damage rule. */
    RULE(
            "rule",
            Messages.DAMAGE_RULE.text(),
            Messages.DAMAGE_RULE_NOUN.text(),
            "damageRules",
            DamageRule.class,
            ItemKind.ANALYSIS,
            Role.DAMAGE_RULE),
    /** An analysis's model of retardation. */
    RETARDATION(
            "retardation",
            Messages.RETARDATION.text(),
            Messages.RETARDATION_NOUN.text(),
            "retardations",
            Retardation.class,
            ItemKind.ANALYSIS,
            Role.RETARDATION),
    /** A joint's type. */
    JOINT_TYPE(
            "jointType",
            Messages.JOINT_TYPE.text(),
            Messages.JOINT_TYPE_NOUN.text(),
            "jointTypes",
            JointType.class,
            ItemKind.JOINT,
            Role.JOINT_TYPE),
    /** A joint's crack geometry. */
    GEOMETRY(
            "geometry",
            Messages.CRACK_GEOMETRY.text(),
            Messages.CRACK_GEOMETRY_NOUN.text(),
            "crackGeometries",
            CrackGeometry.class,
            ItemKind.JOINT,
            Role.GEOMETRY),
    /** A joint's design curve. */
    CURVE(
            "curve",
            Messages.DESIGN_CURVE.text(),
            Messages.DESIGN_CURVE_NOUN.text(),
            "designCurves",
            CurveCatalogue.class,
            ItemKind.JOINT,
            Role.CURVE),
    /** A material's growth law. */
    GROWTH_LAW(
            "growthLaw",
            Messages.GROWTH_LAW.text(),
            Messages.GROWTH_LAW_NOUN.text(),
            "growthLaws",
            GrowthLaw.class,
            ItemKind.MATERIAL,
            Role.GROWTH_LAW),
    /** How a loading is given. */
    LOADING(
            "loading",
            Messages.KIND_OF_LOADING.text(),
            Messages.KIND_OF_LOADING_NOUN.text(),
            "loadings",
            LoadingType.class,
            ItemKind.LOADING,
            Role.LOADING),
    /** The vehicles of a loading by traffic. */
    TRAFFIC(
            "traffic",
            Messages.LOAD_MODEL.text(),
            Messages.LOAD_MODEL_NOUN.text(),
            "loadModels",
            LoadModel.class,
            ItemKind.LOADING,
            Role.TRAFFIC),
    /** How a loading's PSD becomes cycles. */
    SPECTRAL_METHOD(
            "spectralMethod",
            Messages.SPECTRAL_METHOD.text(),
            Messages.SPECTRAL_METHOD_NOUN.text(),
            "spectralMethods",
            SpectralMethod.class,
            ItemKind.LOADING,
            Role.SPECTRAL_METHOD),
    /** Where tests come from. */
    TESTS(
            "tests",
            Messages.SOURCE_OF_TESTS.text(),
            Messages.SOURCE_OF_TESTS_NOUN.text(),
            "testSources",
            TestSource.class,
            ItemKind.TESTS,
            Role.TESTS),
    /** What is asked of an analysis with random inputs. */
    QUESTION(
            "question",
            Messages.QUESTION.text(),
            Messages.QUESTION_NOUN.text(),
            "questions",
            Question.class,
            ItemKind.RELIABILITY,
            null);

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
        for (Slot slot : values()) {
            if (slot.role.isPresent() && slot.role.get() == role) {
                return slot;
            }
        }
        throw new IllegalArgumentException("No slot fills the role " + role.type());
    }

    /** The slots that a contribution needs or may use. */
    public static List<Slot> wantedBy(Contribution contribution) {
        Set<Slot> slots = EnumSet.noneOf(Slot.class);
        contribution.needs().forEach(role -> slots.add(of(role)));
        contribution.mayUse().forEach(role -> slots.add(of(role)));
        return List.copyOf(slots);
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
