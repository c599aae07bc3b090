package org.rhinewatch.web.access;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import org.rhinewatch.store.access.Actor;

/** Stands in for a page that the visitor's role may not see. */
@PageTitle("Rhinewatch")
public class RefusalView extends Div implements HasErrorParameter<AccessDeniedException> {
    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<AccessDeniedException> refusal) {
        Actor actor = Visitor.current().actor();
        getElement().removeAllChildren();
        getStyle().setPadding("2rem");
        add(
                new H1("This page is not for your role"),
                new Paragraph("You are logged in as " + actor.name() + ", with the role " + actor.role() + "."));
        getElement()
                .appendChild(new Element("form")
                        .setAttribute("method", "post")
                        .setAttribute("action", "/logout")
                        .appendChild(new Element("button").setText("Log out")));
        return 403;
    }
}
