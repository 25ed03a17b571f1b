package org.pointflux.flux.hllc;

import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Gas;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.Water;

/**
 * The HLLC flux of Toro, Spruce and Speares (1994, doi:10.1007/BF01414629), with Davis's wave speeds.
 *
 * <p>The outer speeds are clipped at zero, which turns the supersonic cases into the same formula. On the upwind side
 * of the contact, with outer speed s and contact speed s*, the star state adds {@code boost = s (s* - vn) / (s - s*)}
 * to the normal velocity, which then transports all conserved variables, passive scalars included.
 */
public final class Hllc implements NumericalFlux {
    /** Stands for zero in the clipped speeds, so that no denominator vanishes even if the sound speeds do. */
    private static final double TINY = 1e-100;

    private final Gas gas;
    private final int variables;

    private Hllc(Gas gas) {
        this.gas = gas;
        this.variables = gas.conserved().size();
    }

    @Override
    public double compute(double[] left, double[] right, double[] normal, double[] flux) {
        double vnLeft = gas.normalVelocity(left, normal);
        double vnRight = gas.normalVelocity(right, normal);
        double sLeft = Math.min(Math.min(vnLeft - gas.soundSpeed(left), vnRight - gas.soundSpeed(right)), -TINY);
        double sRight = Math.max(Math.max(vnLeft + gas.soundSpeed(left), vnRight + gas.soundSpeed(right)), TINY);
        // These are the mass fluxes through the outer waves, in the frames that move with them.
        double massFluxLeft = gas.density(left) * (sLeft - vnLeft);
        double massFluxRight = gas.density(right) * (sRight - vnRight);
        double contact = (gas.pressure(right) - gas.pressure(left) + massFluxLeft * vnLeft - massFluxRight * vnRight)
                / (massFluxLeft - massFluxRight - Double.MIN_NORMAL);

        boolean fromRight = contact < 0;
        double[] upwind = fromRight ? right : left;
        double s = fromRight ? sRight : sLeft;
        double vn = fromRight ? vnRight : vnLeft;
        double boost = s * (contact - vn) / (s - contact);
        double transportVelocity = vn + boost;
        double pressureJump = (fromRight ? massFluxRight : massFluxLeft) * boost;

        for (int k = 0; k < variables; k++) {
            flux[k] = upwind[k] * transportVelocity;
        }
        flux[gas.densityIndex()] = gas.density(upwind) * transportVelocity;
        for (int axis = 0; axis < gas.dimension(); axis++) {
            flux[gas.momentumIndex(axis)] = gas.velocity(upwind, axis) * flux[gas.densityIndex()]
                    + (gas.pressure(upwind) + pressureJump) * normal[axis];
        }
        flux[gas.energyIndex()] =
                (gas.energy(upwind) + gas.pressure(upwind)) * transportVelocity + pressureJump * contact;
        return Math.max(-sLeft, sRight);
    }

    /** Offers {@code hllc}. */
    public static final class Provider implements NumericalFlux.Provider {
        @Override
        public String name() {
            return "hllc";
        }

        @Override
        public String description() {
            return "HLLC, for any gas and for shallow water. Keeps contacts and shear layers sharp.";
        }

        @Override
        public NumericalFlux create(Settings settings, ConservationLaw law) {
            return law instanceof Water water ? new WaterHllc(water) : new Hllc(Gas.require(law, "The flux \"hllc\""));
        }
    }
}
