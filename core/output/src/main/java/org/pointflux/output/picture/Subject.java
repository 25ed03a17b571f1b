package org.pointflux.output.picture;

import java.util.OptionalInt;
import org.pointflux.api.physics.ConservationLaw;

/** What a variable stands for. In a picture of a flood, that decides where it covers the terrain. */
public enum Subject {
    /** The present depth. */
    DEPTH,
    /** The present height of the surface. */
    LEVEL,
    /** Any other property of the water that is there at present. */
    FLOW,
    /** A property of the ground, such as its height or roughness. */
    GROUND,
    /** The greatest depth so far. */
    GREATEST_DEPTH,
    /** The greatest height of the surface so far. */
    GREATEST_LEVEL,
    /** The greatest value of anything else. */
    MAXIMUM,
    /** An integral over time. */
    ACCUMULATED,
    /** The first time at which something was true. */
    ARRIVAL;

    /** The subject of a variable that has no past. */
    public static Subject of(String variable, ConservationLaw law) {
        int output = law.outputs().indexOf(variable);
        if (law.fixedFields().containsKey(variable) || law.varyingFields().containsKey(variable)) {
            return GROUND;
        }
        if (law.mayRunDry() && output == 0) {
            return DEPTH;
        }
        return law.levelOutput().equals(OptionalInt.of(output)) ? LEVEL : FLOW;
    }

    boolean isDepth() {
        return this == DEPTH || this == GREATEST_DEPTH;
    }

    boolean isLevel() {
        return this == LEVEL || this == GREATEST_LEVEL;
    }
}
