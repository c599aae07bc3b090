package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.server.streams.UploadHandler;
import java.util.function.BiConsumer;

/** Takes one file at a time into memory, showing its progress. */
public final class FileChooser {
    private static final int LARGEST_FILE_BYTES = 64 << 20;

    private FileChooser() {}

    /**
     * @param outcome is emptied for each file, and shows why one was refused
     * @param taker gets the file's name and content
     */
    public static Component of(HtmlContainer outcome, BiConsumer<String, byte[]> taker) {
        Upload upload = new Upload();
        upload.setUploadHandler(UploadHandler.inMemory((file, bytes) -> {
            upload.clearFileList();
            outcome.removeAll();
            taker.accept(file.fileName(), bytes);
        }));
        upload.setMaxFileSize(LARGEST_FILE_BYTES);
        upload.setUploadButton(with(el("button", t("Choose a file")), "type", "button"));
        upload.setDropLabel(el("span.quiet", t("or drop it here")));
        upload.setI18n(
                new UploadI18N().setError(new UploadI18N.Error().setFileIsTooBig(t("The file is larger than 64 MB."))));
        upload.addFileRejectedListener(refusal -> {
            outcome.removeAll();
            outcome.add(with(el("p.refusal", refusal.getErrorMessage()), "role", "alert"));
        });
        return upload;
    }
}
