package org.beachmark.fracture.internal.welds;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    TOE_FACTOR_LABEL,
    TOE_FACTOR_HELP,
    ATTACHMENT_LABEL,
    ATTACHMENT_HELP,
    TOE_STEP,
    TOE_FORMULA,
    TOE_SOURCE,
    TOES_ARE_CLOSE,
    FLOW_STEP,
    FLOW_FORMULA,
    FLOW_NUMBERS,
    FLOW_SOURCE,
    FLOW_IS_FROM_CATEGORIES,
    CRACK_IS_SHALLOW,
    SHAPE_LEAVES_RANGE,
    THICKNESS_LABEL,
    THICKNESS_HELP,
    LEG_LABEL,
    LEG_HELP,
    PENETRATION_LABEL,
    PENETRATION_HELP,
    STRESS_IN_LABEL,
    STRESS_IN_HELP,
    LEAVES_NO_ROOT,
    LEG_LEAVES_RANGE,
    ROOT_STEP,
    ROOT_FORMULA,
    ROOT_NUMBERS,
    ROOT_SOURCE,
    ROOT_LEAVES_RANGE,
    ROOT_TITLE,
    ROOT_CAPTION
}
