#include "ui/editor/live_preview.h"

#include "core/edit/storey_editing.h"
#include "ui/common/text.h"

#include <QImageReader>

namespace throng {

LivePreview::LivePreview(const Document& document) : document_(document) {
    connect(&document, &Document::changed, this, &LivePreview::inspect);
    connect(&document, &Document::changed, this, &LivePreview::loadBackground);
    connect(&document, &Document::storeyChanged, this, &LivePreview::loadBackground);
    connect(&document, &Document::wasReset, this, [this] {
        preview_ = {};
        emit updated();
    });
    connect(&inspecting_, &BackgroundJob::failed, this, [this](const QString& reason) {
        preview_ = {{{Severity::Error, "unbuildable", "",
                      Message("The floor cannot be built: %1", reason.toStdString())}}};
        emit updated();
        inspect();
    });
    inspect();
}

/// One at a time: an inspection cannot be stopped, so edits made meanwhile share the next.
void LivePreview::inspect() {
    if (inspecting_.isBusy() || inspected_ == document_.committed()) {
        return;
    }
    inspected_ = document_.committed();
    inspecting_.start(
        [scenario = inspected_](const std::stop_token&) { return previewOf(*scenario); },
        [this](Preview preview) {
            preview_ = std::move(preview);
            emit updated();
            inspect();
        });
}

void LivePreview::loadBackground() {
    const std::string path =
        backgroundOf(document_.scenario(), document_.storey()).value_or(Background()).image;
    if (std::exchange(backgroundPath_, path) == path) {
        return;
    }
    background_ = {};
    loading_.start(
        [path](const std::stop_token&) {
            QImageReader reader(toQt(Path(path)));
            reader.setAutoTransform(true);
            return reader.read().convertToFormat(QImage::Format_ARGB32_Premultiplied);
        },
        [this](QImage image) {
            background_ = std::move(image);
            emit updated();
        });
}

} // namespace throng
