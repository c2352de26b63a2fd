package org.gradewatch.derivation.composite;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.gradewatch.api.composite.ProductDefinition;
import org.gradewatch.events.Json;
import org.hibernate.annotations.ColumnTransformer;

/** A product's definition, as it is kept. */
@Entity
@Table(name = "product")
public class StoredProduct {
    @Id
    String name;

    @Column(name = "definition")
    @ColumnTransformer(write = "cast(? as json)")
    String definitionJson;

    ProductDefinition definition() {
        return Json.read(definitionJson, ProductDefinition.class);
    }
}
