<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-throng">
    <comment>Throng scenario</comment>
    <comment xml:lang="de">Throng-Szenario</comment>
    <comment xml:lang="ja">Throng シナリオ</comment>
    <sub-class-of type="application/json"/>
    <icon name="throng"/>
    <glob pattern="*.throng"/>
  </mime-type>
</mime-info>
