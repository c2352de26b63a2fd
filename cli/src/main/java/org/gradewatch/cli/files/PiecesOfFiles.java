package org.gradewatch.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.standards.specimens.RivalRecords;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;

/** The pieces of several files together. Each file has ids of its own, as each sample has. */
final class PiecesOfFiles {
    private record IdInFile(int file, String id) {}

    private final PrintWriter notes;
    private final List<Map<String, Specimen>> files = new ArrayList<>();

    /** The exports that share no piece with an earlier file. */
    private final Set<Integer> exportsOfTheirOwn = new HashSet<>();

    PiecesOfFiles(PrintWriter notes) {
        this.notes = notes;
    }

    /** A piece that an earlier file has, alike in its id and every value, is the same piece. */
    void add(Path file, Map<String, Specimen> byId, boolean export) {
        int read = byId.size();
        for (Map<String, Specimen> earlier : files) {
            byId.values().removeIf(piece -> piece.equals(earlier.get(piece.specimenId())));
        }
        if (byId.size() < read) {
            notes.println("  Counted once: " + FileOptions.rows(read - byId.size()) + " of " + file
                    + " that an earlier file also has.");
        }
        if (export && byId.size() == read) {
            exportsOfTheirOwn.add(files.size());
        }
        files.add(byId);
    }

    /** Without those that a later record replaces, in its own file or else in the nearest one before it. */
    List<Specimen> inForce() {
        Map<IdInFile, IdInFile> mistakenBy = new LinkedHashMap<>();
        for (int i = 0; i < files.size(); i++) {
            for (Specimen piece : files.get(i).values()) {
                if (piece.replaces() != null) {
                    mistakenBy.put(new IdInFile(i, piece.specimenId()), find(piece.replaces(), i));
                }
            }
        }
        Set<IdInFile> replaced = Set.copyOf(mistakenBy.values());
        requireOneRecordEach(mistakenBy, replaced);
        List<String> absent = mistakenBy.values().stream()
                .filter(one -> !files.get(one.file()).containsKey(one.id()))
                .map(IdInFile::id)
                .toList();
        if (replaced.size() > absent.size()) {
            notes.println(
                    "Left out: " + FileOptions.rows(replaced.size() - absent.size()) + " that another row replaces.");
        }
        if (!absent.isEmpty()) {
            notes.println("Named in \"replaces\" but not found, as is usual in an export: " + String.join(", ", absent)
                    + ".");
        }
        return IntStream.range(0, files.size())
                .boxed()
                .flatMap(i -> files.get(i).values().stream()
                        .filter(piece -> !replaced.contains(new IdInFile(i, piece.specimenId()))))
                .toList();
    }

    private static void requireOneRecordEach(Map<IdInFile, IdInFile> mistakenBy, Set<IdInFile> replaced) {
        List<IdInFile> counting = mistakenBy.keySet().stream()
                .filter(one -> !replaced.contains(one))
                .toList();
        List<List<IdInFile>> rivals = RivalRecords.among(counting, mistakenBy);
        if (!rivals.isEmpty()) {
            throw new InvalidInputException(
                    "replaces",
                    ids(rivals.get(0)) + " replace the same piece, which would count more than once. Let each later"
                            + " correction name the one before it in \"replaces\"");
        }
        Map<IdInFile, IdInFile> circular = new LinkedHashMap<>(mistakenBy);
        for (IdInFile latest : counting) {
            IdInFile before = circular.remove(latest);
            while (before != null) {
                before = circular.remove(before);
            }
        }
        if (!circular.isEmpty()) {
            throw new InvalidInputException(
                    "replaces", ids(circular.keySet()) + " replace each other, so none of them would count");
        }
    }

    private static String ids(Collection<IdInFile> entries) {
        return entries.stream().map(IdInFile::id).collect(Collectors.joining(" and "));
    }

    /** An export leaves out the piece that was replaced, and another sample may have one of the same id. */
    private IdInFile find(String id, int ownFile) {
        int firstFile = exportsOfTheirOwn.contains(ownFile) ? ownFile : 0;
        for (int file = ownFile; file >= firstFile; file--) {
            if (files.get(file).containsKey(id)) {
                return new IdInFile(file, id);
            }
        }
        return new IdInFile(ownFile, id);
    }
}
