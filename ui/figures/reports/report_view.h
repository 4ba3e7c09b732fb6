#pragma once

#include "ui/figures/drawing/figure.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>

namespace throng {

class FigureCard;

/// Something that the user can do with a result, in one click.
struct Offer {
    QString text;
    std::function<void()> act;
};

/// A report on screen: its headline, what can be done with it, and its figures.
class ReportView : public QScrollArea {
public:
    ReportView();

    void setReport(Report report, const QList<Offer>& offers = {});
    const Report& report() const { return report_; }
    /// Empty text hides it.
    void addBelowTheBasis(QWidget* part);
    void setNotice(const QString& text);

private:
    void showOffers(const QList<Offer>& offers);
    void showFigures();

    Report report_;
    QLabel* headline_;
    QLabel* basis_;
    QLabel* notice_;
    QGridLayout* offers_;
    QGridLayout* figures_;
    QList<FigureCard*> cards_;
    QStringList kinds_; ///< Of the cards.
};

} // namespace throng
