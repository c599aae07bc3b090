package org.rhinewatch.web.page;

import com.vaadin.flow.component.HtmlContainer;
import org.rhinewatch.core.json.Json;

/** One of the browser's own elements, which draws what it is sent. */
public class Widget extends HtmlContainer {
    private final String tag;

    public Widget(String tag) {
        super(tag);
        this.tag = tag;
    }

    public final Widget send(String method, Object data) {
        getElement()
                .executeJs(
                        "customElements.whenDefined($0).then(() => this[$1](JSON.parse($2)))",
                        tag,
                        method,
                        Json.text(data));
        return this;
    }
}
