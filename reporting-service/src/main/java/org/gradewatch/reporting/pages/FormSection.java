package org.gradewatch.reporting.pages;

import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.Expression;
import io.quarkus.qute.Scope;
import io.quarkus.qute.SectionHelper;
import io.quarkus.qute.SectionHelperFactory;
import io.quarkus.qute.UserTagSectionHelper;
import java.util.List;

/** The form tag. It differs from a plain tag in telling {@link FormState} which form the fields inside belong to. */
@EngineConfiguration
public final class FormSection implements SectionHelperFactory<SectionHelper> {
    private final UserTagSectionHelper.Factory tag = new UserTagSectionHelper.Factory("form", "form");

    @Override
    public List<String> getDefaultAliases() {
        return tag.getDefaultAliases();
    }

    @Override
    public ParametersInfo getParameters() {
        return tag.getParameters();
    }

    @Override
    public Scope initializeBlock(Scope outerScope, BlockInfo block) {
        return tag.initializeBlock(outerScope, block);
    }

    @Override
    public SectionHelper initialize(SectionInitContext context) {
        SectionHelper body = tag.initialize(context);
        Expression action = context.getExpression("action");
        return section -> {
            var state = (FormState) section.resolutionContext().getAttribute(PageNamespace.FORM_STATE);
            return section.evaluate(action)
                    .thenAccept(url -> state.enter(url.toString()))
                    .thenCompose(entered -> body.resolve(section))
                    .whenComplete((result, failure) -> state.leave());
        };
    }
}
