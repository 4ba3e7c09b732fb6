#pragma once

#include <QString>

#include <array>

namespace throng {

struct LanguageName {
    const char* code;
    const char* name; ///< In that language.
};

inline constexpr std::array languages{LanguageName{"en", "English"}, LanguageName{"de", "Deutsch"},
                                      LanguageName{"ja", "日本語"}};

/// For all words and numbers that are shown from then on. No code means the system's language.
void applyLanguage(const QString& code);

/// While it lives, this thread's words are not translated: a table of numbers has none that are.
class InEnglish {
public:
    InEnglish();
    ~InEnglish();
    InEnglish(const InEnglish&) = delete;
    InEnglish& operator=(const InEnglish&) = delete;
};

} // namespace throng
