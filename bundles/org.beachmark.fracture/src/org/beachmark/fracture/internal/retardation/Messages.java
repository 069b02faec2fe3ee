package org.beachmark.fracture.internal.retardation;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    YIELD_STRENGTH_LABEL,
    YIELD_STRENGTH_HELP,
    ZONE_LABEL,
    ZONE_HELP,
    PLASTIC_ZONE_SOURCE,
    WHEELER_EXPONENT_LABEL,
    WHEELER_EXPONENT_HELP,
    RETARDATION_STEP,
    RETARDATION_FORMULA,
    RETARDATION_SOURCE,
    SHUT_OFF_LABEL,
    TESTS_GIVE_ABOUT,
    SHUT_OFF_HELP,
    WILLENBORG_RETARDATION_FORMULA,
    WILLENBORG_RETARDATION_SOURCE,
    OPTION_ZONE_PLANE_STRAIN,
    OPTION_ZONE_PLANE_STRESS
}
