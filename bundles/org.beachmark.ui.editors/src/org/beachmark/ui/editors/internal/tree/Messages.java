package org.beachmark.ui.editors.internal.tree;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    ADD,
    EDIT,
    ANALYSIS,
    MATERIAL,
    JOINT_BY_ITS_TYPE,
    JOINT_BY_ITS_CRACK,
    JOINT_BY_ITS_DESIGN_CURVE,
    LOADING,
    TESTS,
    SWEEP,
    SOLVE_FOR_INPUT,
    SOLVE,
    RELIABILITY_OR_INSPECTION_PLAN,
    RENAME_F2,
    DUPLICATE_CTRL_D,
    COPY_CTRL_C,
    PASTE_CTRL_V,
    DELETE_DEL,
    NOTHING_WAS_PASTED,
    THESE_GO_WITH_IT,
    THESE_USE_IT,
    DELETE
}
