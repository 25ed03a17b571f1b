package org.pointflux.output.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path root;

    private ResultFolder open(String... planned) throws IOException {
        return ResultFolder.open(root, "run", List.of(planned));
    }

    @Test
    void onlyItsOwnFilesAreRemovedOrReplaced() throws IOException {
        try (ResultFolder folder = open()) {
            folder.write("frames/a.txt", "ours");
        }
        Path theirs = Files.writeString(root.resolve("frames/b.txt"), "theirs");
        try (ResultFolder folder = open()) {
            folder.clear();
            assertThatThrownBy(() -> folder.write("frames/b.txt", "ours"))
                    .hasMessageContaining("pointflux did not write it");
        }
        assertThat(root.resolve("frames/a.txt")).doesNotExist();
        assertThat(theirs).hasContent("theirs");
    }

    @Test
    void aWriteThatFailsLeavesTheEarlierFile() throws IOException {
        try (ResultFolder folder = open()) {
            folder.write("a.txt", "whole");
            assertThatThrownBy(() -> folder.write("a.txt", out -> {
                        out.write(new byte[100_000]);
                        throw new IOException("no room");
                    }))
                    .hasMessageContaining("a.txt could not be written: no room");
        }
        assertThat(root.resolve("a.txt")).hasContent("whole");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("a.txt", ".pointflux");
    }

    @Test
    void aNameCannotLeaveTheFolderAndTwoCommandsCannotUseItAtOnce() throws IOException {
        try (ResultFolder folder = open()) {
            assertThatThrownBy(() -> folder.write("../a.txt", "")).isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(this::open).hasMessageContaining("Another pointflux");
        }
    }

    @Test
    void aTableIsReadBackWhateverItsColumnsAreCalled() throws IOException {
        String awkward = "a,\"b\"\nc";
        try (ResultFolder folder = open();
                GrowingTable table = new GrowingTable(folder, "t.csv", List.of(awkward, "u"), 0)) {
            table.add(List.of(1e-9, Double.NaN));
            table.add(List.of(-2.5, 3));
            assertThat(table.columns().apply(awkward)).containsExactly(1e-9, -2.5);
            assertThat(table.columns().apply("u")).containsExactly(Double.NaN, 3);
        }
    }

    @Test
    void aResumedTableIsCutBackAndKeepsItsOrderOfColumns() throws IOException {
        try (ResultFolder folder = open()) {
            folder.write("t.csv", "b,a\n1,2\n3,");
            long whole = GrowingTable.wholeRows(folder.path("t.csv"), 100);
            try (GrowingTable table = new GrowingTable(folder, "t.csv", List.of("a", "b"), whole)) {
                table.add(List.of(6, 5));
            }
        }
        assertThat(root.resolve("t.csv")).hasContent("b,a\n1,2\n5,6\n");
    }
}
