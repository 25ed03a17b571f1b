module org.example.ausm {
    requires org.pointflux.api;

    provides org.pointflux.api.physics.NumericalFlux.Provider with
            org.example.ausm.Ausm;
}
