#pragma once

#include <QObject>

#include <functional>
#include <memory>
#include <stop_token>

namespace throng {

/// Runs work away from the window's thread. The newest request wins: an earlier one is asked to
/// stop, and whatever comes of it is dropped.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    ~BackgroundJob() override { cancel(); }

    /// work(stop) runs on another thread, and must own its inputs. done(result) runs on this one.
    template <class Work, class Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](const std::stop_token& stop) {
            auto result = std::make_shared<decltype(work(stop))>(work(stop));
            return std::function<void()>([result, done] { done(std::move(*result)); });
        });
    }

    /// For work to tell of its progress: `news` runs on the window's thread, unless the job has
    /// been stopped.
    static void post(const std::stop_token& stop, std::function<void()> news);

    void cancel();
    bool isBusy() const { return busy_; }

signals:
    void failed(const QString& reason);

private:
    using Task = std::function<std::function<void()>(const std::stop_token&)>;

    void launch(Task task);

    std::stop_source stop_;
    bool busy_ = false;
};

} // namespace throng
