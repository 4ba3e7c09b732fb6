#include "ui/figures/reports/report_view.h"

#include "ui/common/text.h"
#include "ui/figures/export/export_dialog.h"
#include "ui/figures/reports/figure_card.h"

#include <QPushButton>

namespace throng {
namespace {

constexpr int offersAcross = 4;

void empty(QLayout& layout) {
    while (const std::unique_ptr<QLayoutItem> item{layout.takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
}

} // namespace

ReportView::ReportView()
    : headline_(heading({}, 1.8)), basis_(plainLabel({}, "muted")),
      notice_(plainLabel({}, "notice")), offers_(new QGridLayout), figures_(new QGridLayout) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setWidget(new QWidget);
    headline_->setAccessibleName(Words::tr("Result"));
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins(4, 0, 8, 0);
    for (QLabel* label : {headline_, basis_, notice_}) {
        label->setWordWrap(true);
        layout->addWidget(label);
    }
    notice_->hide();
    offers_->setColumnStretch(offersAcross, 1);
    figures_->setSpacing(8);
    figures_->setColumnStretch(0, 1);
    figures_->setColumnStretch(1, 1);
    layout->addLayout(offers_);
    layout->addLayout(figures_);
    layout->addStretch(1);
}

void ReportView::setReport(Report report, const QList<Offer>& offers) {
    report_ = std::move(report);
    headline_->setText(oneLine(report_.headline));
    basis_->setText(report_.basis);
    showOffers(offers);
    showFigures();
}

void ReportView::addBelowTheBasis(QWidget* part) {
    auto* layout = static_cast<QBoxLayout*>(widget()->layout());
    layout->insertWidget(layout->indexOf(basis_) + 1, part);
}

void ReportView::setNotice(const QString& text) {
    notice_->setText(text);
    notice_->setVisible(!text.isEmpty());
}

void ReportView::showOffers(const QList<Offer>& offers) {
    empty(*offers_);
    for (int i = 0; i < offers.size(); ++i) {
        const QString text = fontMetrics().elidedText(oneLine(offers[i].text), Qt::ElideRight, 260);
        auto* button = new QPushButton(QString(text).replace("&", "&&"));
        button->setObjectName("offer");
        connect(button, &QPushButton::clicked, this, offers[i].act);
        offers_->addWidget(button, i / offersAcross, i % offersAcross);
    }
}

void ReportView::showFigures() {
    QStringList kinds;
    for (const Figure& figure : report_.figures) {
        kinds << figure.kind;
    }
    if (std::exchange(kinds_, kinds) == kinds) {
        for (qsizetype i = 0; i < cards_.size(); ++i) {
            cards_[i]->setFigure(report_.figures[i]);
        }
        return;
    }
    empty(*figures_);
    cards_.clear();
    int place = 0;
    for (const Figure& figure : report_.figures) {
        FigureCard* card = cards_.emplaceBack(new FigureCard(figure));
        connect(card, &FigureCard::exportRequested, this, [this](const QString& kind, double time) {
            ExportDialog::openOn(report_, kind, time, this);
        });
        const int span = figure.isWide ? 2 : 1;
        place += figure.isWide ? place % 2 : 0;
        figures_->addWidget(card, place / 2, place % 2, 1, span);
        place += span;
    }
}

} // namespace throng
