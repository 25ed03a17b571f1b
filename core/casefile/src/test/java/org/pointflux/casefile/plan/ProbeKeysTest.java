package org.pointflux.casefile.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Ranks;
import org.pointflux.casefile.SectionKeys;
import org.pointflux.casefile.quantity.QuantityPlan;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.simulation.TimeControl;
import org.pointflux.output.run.MeasuredSeries;
import org.pointflux.output.run.RecordingPlan;

class ProbeKeysTest {
    private static final Catalog CATALOG = Catalog.load();

    @TempDir
    Path folder;

    /** The plan of a flood on [0, 10] x [0, 10], beside a file t.csv whose lines are divided by slashes. */
    private RecordingPlan plan(String output, String table) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table.replace("/", "\r\n"));
        CaseReader reader = new CaseReader(
                CaseFile.of(folder.resolve("a.toml"), "time.end = 2\n[output]\n" + output),
                SectionKeys.schema(CATALOG));
        Domain square = Domain.of(CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(10, 10))));
        ConservationLaw law = CATALOG.law("shallow-water", Map.of(), 2);
        return new OutputPlan(
                        reader,
                        square,
                        law,
                        new QuantityPlan(reader, law, false),
                        TimeControl.read(reader),
                        Ranks.alone())
                .recording();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x, y, ID, stage (Draft), stage (Final)/1.5, 2, 04, 23.0, 23.01/3, 4, 0, 23.1, 23.14 | 04     | 0
            No;Name;Northing;Easting/1;Mill weir;2;1,5/2;Brücke;4;3                             | Mill weir | Brücke
            x,y,remark,Messstelle/1.5,2,ok,A/3,4,ok,B                                           | A      | B
            1.5 2/3 4                                                                           | probe1 | probe2
            """)
    void aTableGivesProbesTheirPlacesAndNames(String table, String first, String second) throws IOException {
        RecordingPlan plan = plan("probes = { path = 't.csv' }", table);
        assertThat(plan.probes().keySet()).containsExactly(first, second);
        assertThat(plan.probes().get(first).position()).containsExactly(1.5, 2);
    }

    @Test
    void aMeasuredSeriesIsOfTheLevelAndIsScaledAndCutToTheRun() throws IOException {
        MeasuredSeries series = plan(
                        "probes = [{ x = 1, y = 1, measured = { path = 't.csv', column = 'b', scale = 0.5 } }]",
                        "time\ta(cm)\tb(cm)/-1\t0\t9/0\t1\t2/2\t3\t4/3\t5\t6")
                .probes()
                .get("probe1")
                .measured()
                .orElseThrow()
                .until(2);
        assertThat(series.variable()).isEqualTo("level");
        assertThat(series.times()).containsExactly(0, 2);
        assertThat(series.values()).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            probes = { path = 't.csv' }               | x,y,id/1,1,7/1,11,8 | t.csv:3: the probe "8" lies outside the domain
            probes = { path = 't.csv' }               | x,y,id/1,1,7/1,2,7  | two are named "7"
            probes = { path = 't.csv' }               | lon,lat/1,1/1,2     | is in longitude and latitude, but the outline is not
            probes = { path = 't.csv', column = 'n' } | x,y,id/1,1,7        | has no column named "n"
            probes = { path = 't.csv', x = 1, y = 1 } | time,level/0,1      | cannot have x beside it
            probes = { x = 1, y = 1, measured = { path = 't.csv' } } | x,y,level/1,1,1/2,2,2/1,2,3 | is no time series
            probes = { x = 1, y = 1, measured = { path = 't.csv', variable = 'levl' } } | t,a/0,1  | Did you mean "level"?
            lines = [{ from = [1, 1], to = [1, 1], discharge = true }] | 0 | two different ends
            maps = [{ name = 'depth' }]               | 0                   | there is no map "depth"
            """)
    void faultsAreRefusedWithTheirPlaceAndCause(String output, String table, String phrase) {
        assertThatThrownBy(() -> plan(output, table))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.toml:3: ", phrase);
    }
}
