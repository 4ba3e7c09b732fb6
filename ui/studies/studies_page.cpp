#include "ui/studies/studies_page.h"

#include "ui/studies/backtest_page.h"
#include "ui/studies/camera_pages.h"
#include "ui/studies/capacity_page.h"
#include "ui/studies/learn_page.h"
#include "ui/studies/models_page.h"
#include "ui/studies/what_if_page.h"

namespace throng {

StudiesPage::StudiesPage()
    : pages_{new WhatIfPage, new CompareCamerasPage, new SuggestCamerasPage, new ModelsPage,
             new LearnPage,  new CapacityPage,       new BacktestPage},
      tabs_(new QTabBar) {
    tabs_->setObjectName("studies");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    auto* stack = new QStackedWidget;
    for (StudyPage* page : pages_) {
        tabs_->addTab(page->name());
        stack->addWidget(page);
    }
    connect(tabs_, &QTabBar::currentChanged, stack, &QStackedWidget::setCurrentIndex);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 10, 4, 8);
    layout->setSpacing(10);
    layout->addWidget(tabs_);
    layout->addWidget(stack, 1);
}

void StudiesPage::showSaved(const Study& study) {
    const auto page = std::ranges::find_if(
        pages_, [&study](const StudyPage* each) { return each->shows(study); });
    if (page != pages_.end()) {
        tabs_->setCurrentIndex(static_cast<int>(page - pages_.begin()));
        (*page)->showSaved(study);
    }
}

} // namespace throng
