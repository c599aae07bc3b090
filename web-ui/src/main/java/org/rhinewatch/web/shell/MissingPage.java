package org.rhinewatch.web.shell;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParentLayout;

/** For an address that names no page. */
@ParentLayout(Shell.class)
public class MissingPage extends Div implements HasErrorParameter<NotFoundException> {
    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> parameter) {
        removeAll();
        add(el("div.parts", el("h1", t("There is no such page")), hint(link("/", t("Start again")))));
        return 404;
    }
}
