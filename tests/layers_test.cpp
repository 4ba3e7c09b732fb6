#include "tests/support/checks.h"

#include <QDirIterator>
#include <QRegularExpression>

using namespace throng;

namespace {

QString contentsOf(const QString& file) {
    return QString::fromStdString(readText(projectFile(file.toStdString())));
}

} // namespace

class LayersTest : public QObject {
    Q_OBJECT

private slots:
    void eachFolderUsesOnlyThoseBelowIt() {
        // Each folder's row in the manual's table.
        QHash<QString, qsizetype> rows;
        const QStringList lines = contentsOf("docs/architecture.md").split('\n');
        for (qsizetype row = 0; row < lines.size(); ++row) {
            for (const auto& folder :
                 QRegularExpression("`([a-z_/]+)/`").globalMatch(lines[row].section('|', 1, 1))) {
                rows[folder.captured(1)] = row;
            }
        }
        const QDir root(projectFile("").c_str());
        for (const char* top : {"app", "ui", "core"}) {
            for (QDirIterator files(root.filePath(top), {"*.h", "*.cpp"}, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString file = root.relativeFilePath(files.next());
                const QString own = file.section('/', 0, -2);
                const QString text = contentsOf(file);
                QVERIFY2(rows.contains(own) &&
                             !(own.startsWith("core") && text.contains("#include <Q")),
                         qPrintable(file));
                for (const auto& used :
                     QRegularExpression("#include \"([a-z_/]+)/").globalMatch(text)) {
                    QVERIFY2(used.captured(1) == own || rows.value(used.captured(1)) > rows[own],
                             qPrintable(file + " uses " + used.captured(1)));
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(LayersTest)
#include "layers_test.moc"
