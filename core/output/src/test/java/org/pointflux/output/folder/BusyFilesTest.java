package org.pointflux.output.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(30)
class BusyFilesTest {
    private static final String IN_USE =
            "The process cannot access the file because it is being used by another process";

    private final BusyFiles patient = new BusyFiles(Duration.ofHours(1));

    @TempDir
    Path root;

    @Test
    void bothRefusalsOfWindowsAreWaitedOut() throws IOException {
        assertThat(patient.retry(
                        root, failing(new AccessDeniedException("a"), new FileSystemException("a", null, IN_USE))))
                .isEqualTo("done");
    }

    @Test
    void aFailureThatNoViewerCanCauseIsPassedOnAtOnce() {
        assertThatThrownBy(() -> patient.retry(root, failing(new NoSuchFileException("a"))))
                .isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> patient.retry(root.resolve("new"), failing(new AccessDeniedException("new"))))
                .isInstanceOf(AccessDeniedException.class);
    }

    @Test
    void aFileThatStaysOpenIsNamedWithTheRemedy() {
        assertThatThrownBy(() -> new BusyFiles(Duration.ofMillis(100)).retry(root, () -> {
                    throw new FileSystemException("a", null, IN_USE + ".\r\n");
                }))
                .hasMessage(root + " could not be changed: " + IN_USE
                        + ". If another program has it open, close it there.");
    }

    /** A folder in the file's place stands in for the viewer, since every system refuses to replace that. */
    @Test
    void theOutputFolderReplacesAFileOnceItIsFree() throws IOException {
        try (ResultFolder folder = ResultFolder.open(root, "run", List.of())) {
            folder.write("solution.pvd", "old");
            File obstacle = root.resolve("solution.pvd").toFile();
            assertThat(obstacle.delete() && obstacle.mkdir()).isTrue();
            CompletableFuture<Boolean> freed = CompletableFuture.supplyAsync(
                    obstacle::delete, CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS));
            folder.write("solution.pvd", "new");
            assertThat(freed.join()).isTrue();
        }
        assertThat(Files.readString(root.resolve("solution.pvd"))).isEqualTo("new");
    }

    /** Linux does not let a running program be opened for writing, as Windows does not a file in a viewer. */
    @EnabledOnOs(OS.LINUX)
    @Test
    void aFrameThatIsHeldOpenDoesNotStopACheckpoint() throws IOException, InterruptedException {
        Path program = Path.of("/bin/cat");
        try (ResultFolder folder = ResultFolder.open(root, "run", List.of())) {
            folder.write("cat", out -> Files.copy(program, out));
            assertThat(folder.path("cat").toFile().setExecutable(true)).isTrue();
            Process viewer = new ProcessBuilder(folder.path("cat").toString()).start();
            try {
                assertThat(folder.sync()).containsEntry("cat", Files.size(program));
            } finally {
                viewer.destroy();
                viewer.waitFor();
            }
        }
    }

    private static BusyFiles.Change<String> failing(IOException... failures) {
        Queue<IOException> left = new ArrayDeque<>(List.of(failures));
        return () -> {
            if (!left.isEmpty()) {
                throw left.remove();
            }
            return "done";
        };
    }
}
