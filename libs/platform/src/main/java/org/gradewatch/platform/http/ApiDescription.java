package org.gradewatch.platform.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.gradewatch.platform.repeats.Repeats;

/** Makes the generated OpenAPI document agree with the JSON that is really sent. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .map(value -> value instanceof String name ? name.toLowerCase(Locale.ROOT) : value)
                    .toList());
        }
        return schema;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        if (operation.getResponses() != null) {
            var problem = OASFactory.createMediaType()
                    .schema(OASFactory.createSchema().ref("Problem"));
            operation
                    .getResponses()
                    .setDefaultValue(OASFactory.createAPIResponse()
                            .description("A refusal or failure, as an RFC 9457 problem")
                            .content(OASFactory.createContent().addMediaType(Problem.MEDIA_TYPE, problem)));
        }
        return operation;
    }

    @Override
    public PathItem filterPathItem(PathItem path) {
        path.getOperations().forEach((method, operation) -> {
            if (method != PathItem.HttpMethod.GET) {
                operation.addParameter(
                        header(
                                Repeats.HEADER,
                                "Sent again with the same key within a day, the request gets its first answer and does nothing"));
            }
            if (method == PathItem.HttpMethod.PUT || method == PathItem.HttpMethod.DELETE) {
                operation.addParameter(
                        header("If-Match", "The ETag that was read; 412 if the settings have changed since"));
            }
        });
        return path;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        Schema problem = typed(Schema.SchemaType.OBJECT).addProperty("status", typed(Schema.SchemaType.INTEGER));
        List.of("type", "title", "detail", "field")
                .forEach(member -> problem.addProperty(member, typed(Schema.SchemaType.STRING)));
        api.getComponents().addSchema("Problem", problem);
        for (String writtenAsText : List.of("Grade", "NominalSize")) {
            api.getComponents().addSchema(writtenAsText, typed(Schema.SchemaType.STRING));
        }
    }

    private static Parameter header(String name, String description) {
        return OASFactory.createParameter()
                .in(Parameter.In.HEADER)
                .name(name)
                .description(description)
                .schema(typed(Schema.SchemaType.STRING));
    }

    private static Schema typed(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
