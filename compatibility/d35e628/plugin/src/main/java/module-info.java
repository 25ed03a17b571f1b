import org.example.fixture.Grid;
import org.example.fixture.Heun;
import org.example.fixture.Means;
import org.example.fixture.Rusanov;
import org.example.fixture.Tracer;
import org.example.fixture.UnitSquare;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.ExactSolution;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Shape;

/** One component of every kind that the release has. */
module org.example.fixture {
    requires org.pointflux.api;

    provides Shape.Provider with
            UnitSquare;
    provides PointCloudGenerator.Provider with
            Grid.Cloud;
    provides AdjacencyBuilder.Provider with
            Grid.Adjacency;
    provides NormOptimizer.Provider with
            Grid.Norm;
    provides OperatorBuilder.Provider with
            Grid.Differences;
    provides ConservationLaw.Provider with
            Tracer;
    provides ExactSolution.Provider with
            Tracer.Wave;
    provides BoundaryCondition.Provider with
            Tracer.Inflow;
    provides NumericalFlux.Provider with
            Rusanov,
            Rusanov.InBlocks,
            Rusanov.Summing;
    provides TimeIntegrator.Provider with
            Heun;
    provides OutputFormat.Provider with
            Means;
}
