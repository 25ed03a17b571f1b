package org.pointflux.output.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pointflux.api.Context;
import org.pointflux.output.folder.GrowingTable;
import org.pointflux.output.folder.ResultFolder;

/**
 * Compares an output folder with what its checkpoint recorded, since a power cut or a broken copy can leave a file
 * shorter. A table goes on after its last whole row, and a broken frame is left out of its series. What belongs to the
 * checkpoint's own time is written again.
 */
public final class Recovery {
    /** Matches a frame's file. Group 2 is the frame's number, and group 1 the name up to and with that number. */
    private static final Pattern FRAME = Pattern.compile("(frames/.*?-(\\d{4,}))[./].*");

    /**
     * The last bytes of a whole frame, by extension. Checkpoints of the first release hold no sizes to compare with.
     */
    private static final Map<String, String> ENDINGS = Map.of("vtu", "</VTKFile>", "png", "IEND");

    private static final int TAIL = 32;
    private static final int MOST_NAMED = 5;

    /** The part of the output that is still whole. */
    final Checkpoint.OutputState output;

    /** Whether the present state must be recorded again: as a frame, in the history, at the probes, at the lines. */
    final boolean frameDue;

    final boolean historyDue;
    final boolean probesDue;
    final boolean dischargesDue;

    private Recovery(
            Checkpoint.OutputState output,
            boolean frameDue,
            boolean historyDue,
            boolean probesDue,
            boolean dischargesDue) {
        this.output = output;
        this.frameDue = frameDue;
        this.historyDue = historyDue;
        this.probesDue = probesDue;
        this.dischargesDue = dischargesDue;
    }

    /**
     * Removes the results of an earlier run from a folder, but for those that a checkpoint can go on from. Every rank
     * must call it.
     */
    public static Recovery prepare(
            ResultFolder folder, Optional<Checkpoint> checkpoint, RecordingPlan plan, Context context)
            throws IOException {
        Recovery recovery = checkpoint.isPresent()
                ? inspect(checkpoint.get().output(), checkpoint.get().time(), plan.fixedFiles(), folder, context)
                : new Recovery(new Checkpoint.OutputState(List.of(), Map.of(), 0, 0, 0), true, true, true, true);
        folder.clear(name -> recovery.output.files().containsKey(name)
                || (checkpoint.isPresent() && name.equals(ResultFolder.CHECKPOINT)));
        return recovery;
    }

    /**
     * Looks at the files, and warns of those that are short.
     *
     * @param rewritten the files that a resumed run writes anew in any case
     */
    private static Recovery inspect(
            Checkpoint.OutputState recorded,
            double time,
            Collection<String> rewritten,
            ResultFolder folder,
            Context context)
            throws IOException {
        long historyBytes = wholeRows(HistoryFile.FILE, recorded.historyBytes(), folder, context);
        long probeBytes = wholeRows(ProbeFile.FILE, recorded.probeBytes(), folder, context);
        long dischargeBytes = wholeRows(DischargeFile.FILE, recorded.dischargeBytes(), folder, context);
        List<String> broken = new ArrayList<>();
        for (Map.Entry<String, Long> file : recorded.files().entrySet()) {
            String name = file.getKey();
            boolean exempt = rewritten.contains(name)
                    || List.of(ProbeFile.FILE, DischargeFile.FILE, ResultFolder.CHECKPOINT)
                            .contains(name);
            if (folder.isRoot() && !exempt && !(folder.has(name) && isWhole(folder.path(name), file.getValue()))) {
                broken.add(name);
            }
        }
        int last = recorded.frames().size() - 1;
        boolean lastIsNow = last >= 0 && recorded.frames().get(last) == time;
        double[] due = {
            lastIsNow && broken.stream().anyMatch(name -> isOfFrame(name, last)) ? 1 : 0,
            historyBytes < recorded.historyBytes() ? 1 : 0,
            probeBytes < recorded.probeBytes() ? 1 : 0,
            dischargeBytes < recorded.dischargeBytes() ? 1 : 0
        };
        folder.ranks().max(due);
        boolean frameDue = due[0] > 0;
        warnOfLost(
                broken.stream()
                        .filter(name -> !(frameDue && isOfFrame(name, last)))
                        .toList(),
                folder,
                context);
        Set<String> stems = broken.stream().map(Recovery::stem).collect(Collectors.toSet());
        Map<String, Long> files = new LinkedHashMap<>(recorded.files());
        files.keySet().removeIf(name -> stems.contains(stem(name)) || (frameDue && isOfFrame(name, last)));
        return new Recovery(
                new Checkpoint.OutputState(
                        recorded.frames().subList(0, frameDue ? last : last + 1),
                        files,
                        historyBytes,
                        probeBytes,
                        dischargeBytes),
                frameDue,
                due[1] > 0,
                due[2] > 0,
                due[3] > 0);
    }

    private static long wholeRows(String table, long recorded, ResultFolder folder, Context context)
            throws IOException {
        long whole = folder.isRoot() ? GrowingTable.wholeRows(folder.path(table), recorded) : recorded;
        if (whole < recorded) {
            context.warn(folder.path(table)
                    + " is shorter than the checkpoint recorded. It goes on after its last whole row;"
                    + " the rows between that and the checkpoint are lost.");
        }
        return whole;
    }

    private static void warnOfLost(List<String> names, ResultFolder folder, Context context) {
        if (!names.isEmpty()) {
            context.warn("In " + folder
                    + ", these files are missing or shorter than the checkpoint recorded, and are left out: "
                    + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                    + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more." : ".")
                    + " Only a run without --resume makes them again.");
        }
    }

    private static boolean isWhole(Path path, long recorded) throws IOException {
        long size = Files.size(path);
        byte[] tail = new byte[(int) Math.min(TAIL, size)];
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            file.seek(size - tail.length);
            file.readFully(tail);
        }
        return size >= recorded
                && ENDINGS.entrySet().stream()
                        .filter(ending -> path.toString().endsWith(ending.getKey()))
                        .allMatch(ending -> new String(tail, ISO_8859_1).contains(ending.getValue()));
    }

    private static boolean isOfFrame(String name, int frame) {
        Matcher matcher = FRAME.matcher(name);
        return matcher.matches()
                && matcher.group(2).replaceFirst("^0+(?=.)", "").equals("" + frame);
    }

    /** The name that an MPI frame's index and pieces have in common. If one of them is broken, all are left out. */
    private static String stem(String name) {
        Matcher matcher = FRAME.matcher(name);
        return matcher.matches() ? matcher.group(1) : name;
    }
}
