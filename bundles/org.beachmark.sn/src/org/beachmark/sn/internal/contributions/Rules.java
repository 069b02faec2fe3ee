package org.beachmark.sn.internal.contributions;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DamageRule;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.sn.damage.DamageRules;

/** The built-in damage rules as contributions. */
public final class Rules {
    private Rules() {}

    /** A rule without parameters. */
    abstract static class Fixed implements DamageRule {
        private final DamageModel model;

        Fixed(DamageModel model) {
            this.model = model;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of();
        }

        @Override
        public DamageModel create(Context context) {
            return model;
        }
    }

    /** The curve's own bends and cut-off, and its own verdict on a spectrum wholly below the limit. */
    public static final class Standard extends Fixed {
        /** For plugin.xml. */
        public Standard() {
            super(DamageRules.STANDARD);
        }
    }

    /** Miner's original rule: nothing below the limit. */
    public static final class Miner extends Fixed {
        /** For plugin.xml. */
        public Miner() {
            super(DamageRules.MINER);
        }
    }

    /** The slope goes on below the limit. */
    public static final class ModifiedMiner extends Fixed {
        /** For plugin.xml. */
        public ModifiedMiner() {
            super(DamageRules.MODIFIED_MINER);
        }
    }

    /** Slope 2m − 1 below the limit. */
    public static final class Haibach extends Fixed {
        /** For plugin.xml. */
        public Haibach() {
            super(DamageRules.HAIBACH);
        }
    }
}
