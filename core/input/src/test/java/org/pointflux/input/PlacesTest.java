package org.pointflux.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.InputException;

class PlacesTest {
    private static List<double[]> read(String text) {
        return Places.of(Path.of("a.csv"), text.replace('/', '\n')).positions(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y/0.5,-1/2,0.001",
                "0.5,-1/2,1e-3",
                "x\ty/.5\t-1./2\t1.0D-3",
                "X;Y/0,5;-1/2;0,001",
                "sep=;/x;y;/0,5;-1;/;;/2;0,001;",
                "CLARK Y AIRFOIL/0.5 -1/2 0.001",
                "Wing X/0.5 -1/2 0.001",
                " NACA 0012 AIRFOIL/  0.5  -1//  2  0.001/",
                "Survey 7, 2024,//Y (m), X (m), note/m,m,/-1, 0.5, a/0.001, 2, \"b, c\"",
                "# x y/0,5 -1/# end of part 1/2 0,001",
                "\"x\",\"y\"/\"0,5\",\"-1\"/x,y/\"2\",\"0,001\"",
                "id,east,north/1,0.5,-1/2,2,0.001",
                "id,x,y/1,0.5,-1/2,2,0.001/Total,2.5,-0.999",
                "Time,12:30/Date,2024-05-01/0.5,-1/2,0.001",
                "north,east/-1,0.5/0.001,2",
                "Pond/N E/-1 0.5/0.001 2",
                "POINT_Y;POINT_X;Z_m/-1;0,5;3/0,001;2;3",
                "Hochwert,Rechtswert/-1,0.5/0.001,2",
                "# y x/-1,0.5/0.001,2",
                "x_utm,x,y/7,0.5,-1/8,2,0.001",
                "North Pond/0.5 -1/2 0.001",
                "North basin, eastern part/0.5,-1/2,0.001",
                "\uFF59,\uFF58/-1,0.5/0.001,2",
                ",x,y/0,0.5,-1/1,2,0.001"
            })
    void aTableReadsTheSameHoweverItWasSaved(String text) {
        assertThat(read(text)).containsExactly(new double[] {0.5, -1}, new double[] {2, 0.001});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y/0,5,1,5/2,5,3,5   | a.csv:2: this row has 4 cells, and the header 2
            0,5,1,5/2,5,3,5       | no header that names x and y
            x;y/1,250;2/3;4       | a.csv:2: a comma in a number here could mark decimals or thousands
            x;y/0,5;2/3.5;4       | since line 3 has a point
            x;y/1.010,5;8,25      | Leave out the separators between thousands
            x,y/1,2/NaN,4         | a.csv:3: "NaN" is not a finite number
            x,y/1,2/3,1e999       | a.csv:3: "1e999" is not a finite number
            1,2O/3,4/5,6          | a.csv:1: "2O" is not a finite number
            x,y/1,2/3,/5,6        | a.csv:3: a number is missing
            x,y/,2/3,4/5,6        | a.csv:2: a number is missing
            x,y/#REF!,2/3,4/5,6   | a.csv:2: "#REF!" is not a finite number
            about 1,2/3,4/5,6     | a.csv:1: "about 1" is not a finite number
            id,a,b/7,0,0/3,9,0    | it has "id", "a", "b". Head the coordinates x and y
            ,a,b/7,0,0/3,9,0      | not clear which columns
            p,a,b/3,0,0/5,9,0/8,9,5/9,0,5 | not clear which columns
            1,0,0/2,9,0/3,9,5/4,0,5 | seems to number the rows
            a,b,c,d/1,2,3,4       | it has "a", "b", "c", "d"
            gps lat,gps lon/47,-88 | not clear which columns
            grid north,grid east/1,2 | not clear which columns
            time,level/0,1/1,2    | not clear which columns
            x,why/0,1/1,2         | only 1 can be found among "x", "why"
            x,y                   | holds no rows of numbers
            """)
    void whatIsAmbiguousOrWrongIsRefusedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lat_DD,Lon_DD/47,-88",
                "X (deg),Y (deg)/-88,47",
                "y,x/°,°/47,-88",
                "east,north,lon,lat/1,2,-88,47"
            })
    void degreesAreToldByTheirNamesOrUnits(String text) {
        assertThat(Places.of(Path.of("a.csv"), text.replace('/', '\n')).isGeographic())
                .isTrue();
        assertThat(read(text)).containsExactly(new double[] {-88, 47});
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b/0.5,-1/2,0.001", "Title/a;b;c/m;m;m/0,5;-1;3/2;0,001;4"})
    void unknownNamesInTheUsualOrderGiveAWarning(String text) {
        assertThat(read(text)).containsExactly(new double[] {0.5, -1}, new double[] {2, 0.001});
        assertThat(Places.of(Path.of("a.csv"), text.replace('/', '\n')).warnings())
                .singleElement()
                .asString()
                .contains("\"a", "\"b", "are not known");
    }

    @Test
    void coordinatesThatRiseForAWhileAreNoCounter() {
        assertThat(read("a,b,c/0,0,1/10,0,2/12,8,3/0,8,4").get(2)).containsExactly(12, 8);
    }

    @Test
    void aHeaderMayBeDividedOtherwiseThanItsRows() {
        assertThat(NumberTable.of(Path.of("a.txt"), "time(s)     water surface(m)\n0\t1\n2\t3\n")
                        .headings())
                .containsExactly("time(s)", "water surface(m)");
    }
}
