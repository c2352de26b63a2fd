package org.gradewatch.system.releases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Cuts a library's jar down to the signatures that another program can use, for japicmp to compare with. */
final class PublicClasses {
    private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

    private PublicClasses() {}

    static void copy(Path jar, Path signatures) throws IOException {
        Map<String, ClassReader> classes = new TreeMap<>();
        try (var in = new ZipInputStream(Files.newInputStream(jar))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (entry.getName().endsWith(".class")) {
                    var reader = new ClassReader(in.readAllBytes());
                    classes.put(reader.getClassName(), reader);
                }
            }
        }
        try (var out = new ZipOutputStream(Files.newOutputStream(signatures))) {
            for (String name : classes.keySet()) {
                if (isReachable(name, classes)) {
                    var entry = new ZipEntry(name + ".class");
                    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                    out.putNextEntry(entry);
                    out.write(signaturesOf(classes.get(name)));
                }
            }
        }
    }

    /** A public class inside one that is not public is out of reach too. */
    private static boolean isReachable(String name, Map<String, ClassReader> classes) {
        int nesting = name.lastIndexOf('$');
        return !name.contains("/internal/")
                && (classes.get(name).getAccess() & VISIBLE) != 0
                && (nesting < 0 || isReachable(name.substring(0, nesting), classes));
    }

    private static byte[] signaturesOf(ClassReader whole) {
        var writer = new ClassWriter(0);
        var visibleMembers = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public FieldVisitor visitField(int access, String name, String type, String generic, Object value) {
                return (access & VISIBLE) == 0 ? null : super.visitField(access, name, type, generic, value);
            }

            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return (access & VISIBLE) == 0 ? null : super.visitMethod(access, name, type, generic, thrown);
            }
        };
        whole.accept(visibleMembers, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        return writer.toByteArray();
    }
}
