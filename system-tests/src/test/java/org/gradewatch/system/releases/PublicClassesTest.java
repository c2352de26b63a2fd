package org.gradewatch.system.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class PublicClassesTest {
    private static final Map<String, Integer> CLASSES = Map.of(
            "lib/Open", ACC_PUBLIC,
            "lib/Open$Nested", ACC_PUBLIC,
            "lib/Hidden", 0,
            "lib/Hidden$Nested", ACC_PUBLIC,
            "lib/internal/Step", ACC_PUBLIC,
            "lib/internal/cells/Check", ACC_PUBLIC);

    @Test
    void onlyWhatAnotherProgramMayUseIsKept(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("whole.jar");
        try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (var type : CLASSES.entrySet()) {
                out.putNextEntry(new ZipEntry(type.getKey() + ".class"));
                out.write(classFile(type.getKey(), type.getValue()));
            }
        }

        PublicClasses.copy(jar, folder.resolve("signatures.jar"));

        try (var kept = new ZipFile(folder.resolve("signatures.jar").toFile())) {
            assertThat(kept.stream().map(ZipEntry::getName)).containsExactly("lib/Open.class", "lib/Open$Nested.class");
            assertThat(kept.getInputStream(kept.getEntry("lib/Open.class")))
                    .asString(StandardCharsets.ISO_8859_1)
                    .contains("publicField", "publicMethod", "protectedMethod")
                    .doesNotContain("privateField", "packageMethod");
        }
    }

    private static byte[] classFile(String name, int access) {
        var writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, access, name, null, "java/lang/Object", null);
        writer.visitField(ACC_PUBLIC, "publicField", "I", null, null);
        writer.visitField(ACC_PRIVATE, "privateField", "I", null, null);
        writer.visitMethod(ACC_PUBLIC, "publicMethod", "()V", null, null);
        writer.visitMethod(ACC_PROTECTED, "protectedMethod", "()V", null, null);
        writer.visitMethod(0, "packageMethod", "()V", null, null);
        return writer.toByteArray();
    }
}
