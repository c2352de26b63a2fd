package org.gradewatch.system.events;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Map;
import java.util.TreeMap;
import org.gradewatch.events.Event;
import org.gradewatch.events.EventType;

/** The types that the event records declare. */
public final class EventTypes {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPackagesOf(Event.class);

    private EventTypes() {}

    public static Map<String, EventType<?>> byName() throws ReflectiveOperationException {
        Map<String, EventType<?>> types = new TreeMap<>();
        for (JavaClass found : CLASSES) {
            if (found.isRecord() && found.isAssignableTo(Event.class)) {
                var type = (EventType<?>) found.reflect().getField("TYPE").get(null);
                types.put(type.name(), type);
            }
        }
        return types;
    }
}
