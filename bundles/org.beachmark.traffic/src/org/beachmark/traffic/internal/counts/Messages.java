package org.beachmark.traffic.internal.counts;

import org.beachmark.core.internal.messages.Message;

/** The keys of this package's messages.properties. */
enum Messages implements Message {
    LANES_ARE_OPPOSED,
    TOO_MANY_LANES,
    NO_VEHICLE_CROSSES,
    IN_LANE,
    WAY_IN_LANE,
    AT_WORST_PLACES,
    FORWARD,
    BACKWARD,
    LANE_TRAFFIC,
    LANES,
    SPAN,
    LANE_TRAFFIC_IS_MISSING,
    LANE_TRAFFIC_HAS_NO_USE,
    SPAN_IS_MISSING
}
