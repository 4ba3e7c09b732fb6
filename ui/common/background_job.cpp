#include "ui/common/background_job.h"

#include "core/base/parallel.h"
#include "ui/common/text.h"

#include <QCoreApplication>
#include <QThreadPool>

namespace throng {

void BackgroundJob::cancel() {
    stop_.request_stop();
    busy_ = false;
}

void BackgroundJob::launch(Task task) {
    cancel();
    stop_ = {};
    busy_ = true;
    QThreadPool::globalInstance()->start([this, task = std::move(task), stop = stop_.get_token()] {
        std::function<void()> deliver;
        try {
            throwIfStopped(stop);
            deliver = task(stop);
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception& error) {
            deliver = [this, message = messageOf(error)] { emit failed(toQt(message)); };
        }
        post(stop, [this, deliver] {
            busy_ = false;
            deliver();
        });
    });
}

void BackgroundJob::post(const std::stop_token& stop, std::function<void()> news) {
    // Destroying the job requests the stop, so its owner is touched only while it lives.
    QMetaObject::invokeMethod(
        QCoreApplication::instance(),
        [stop, tell = std::move(news)] {
            if (!stop.stop_requested()) {
                tell();
            }
        },
        Qt::QueuedConnection);
}

} // namespace throng
