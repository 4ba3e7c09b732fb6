<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>DrawTool</name>
    <message>
        <source>Click the next corner, or type a length and press Enter. Double-click or Enter ends; Backspace takes one back.</source>
        <translation>次の頂点をクリックするか、長さを入力して Enter を押します。ダブルクリックか Enter で終了、Backspace で 1 つ戻ります。</translation>
    </message>
    <message>
        <source>Click the far corner, or type a size such as 12x8 and press Enter. Esc cancels.</source>
        <translation>対角の頂点をクリックするか、12x8 のように寸法を入力して Enter を押します。Esc で取り消します。</translation>
    </message>
    <message>
        <source>Click the other end, or type a length and press Enter. Esc cancels.</source>
        <translation>もう一方の端をクリックするか、長さを入力して Enter を押します。Esc で取り消します。</translation>
    </message>
    <message>
        <source>%1▏m</source>
        <translation>%1▏m</translation>
    </message>
    <message>
        <source>%1 × %2 m</source>
        <translation>%1 × %2 m</translation>
    </message>
    <message>
        <source>radius %1 m</source>
        <translation>半径 %1 m</translation>
    </message>
    <message>
        <source>%1 m, %2°</source>
        <translation>%1 m、%2°</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Beach</source>
        <translation>海水浴場</translation>
    </message>
    <message>
        <source>5,000 people leave a beach through seven gates and two streets. After Experiment 2 of Makinoshima and Oishi (2022).</source>
        <translation>5,000 人が 7 つのゲートと 2 本の道路を通って浜を離れます。Makinoshima・Oishi (2022) の実験 2 に基づきます。</translation>
    </message>
    <message>
        <source>Bottleneck</source>
        <translation>ボトルネック</translation>
    </message>
    <message>
        <source>75 people leave through a 0.5 m door. The layout of an experiment at Forschungszentrum Jülich (doi:10.34735/ped.2018.1).</source>
        <translation>75 人が幅 0.5 m の扉から出ます。ユーリッヒ研究センターの実験の配置です (doi:10.34735/ped.2018.1)。</translation>
    </message>
    <message>
        <source>Grand Central</source>
        <translation>グランド・セントラル駅</translation>
    </message>
    <message>
        <source>The main concourse, learned from 1,000 s of the tracks of Yi, Li and Wang (2015), in their coordinates.</source>
        <translation>中央コンコースです。Yi・Li・Wang (2015) の軌跡 1,000 秒分から、同じ座標系で学習しました。</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>駅</translation>
    </message>
    <message>
        <source>Four trains empty over two platforms, up the stairs and through the ticket gates.</source>
        <translation>4 本の列車の乗客が 2 つのホームに降り、階段を上って改札を通ります。</translation>
    </message>
    <message>
        <source>Two exits</source>
        <translation>2 つの出口</translation>
    </message>
    <message>
        <source>1,000 people cross a hall, and 70% of them take the left exit. After Experiment 1 of Makinoshima and Oishi (2022).</source>
        <translation>1,000 人がホールを横切り、70% が左の出口を使います。Makinoshima・Oishi (2022) の実験 1 に基づきます。</translation>
    </message>
    <message>
        <source>Metro</source>
        <translation>地下鉄</translation>
    </message>
    <message>
        <source>Six trains on two platforms, two levels under the street, with escalators, lifts and ticket gates.</source>
        <translation>地下2階の2面のホームに6本の列車。エスカレーター、エレベーター、改札機があります。</translation>
    </message>
    <message>
        <source>Stadium</source>
        <translation>スタジアム</translation>
    </message>
    <message>
        <source>50,000 people leave two tiers by 22 flights of stairs and eight banks of turnstiles, which count them.</source>
        <translation>5 万人が 2 層のスタンドから、22 の階段と、人数を数える 8 列の回転ゲートを通って退場します。</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>説明</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>制限時間</translation>
    </message>
    <message>
        <source>Runs are cut off here.</source>
        <translation>実行はこの時刻で打ち切られます。</translation>
    </message>
    <message>
        <source>Background image</source>
        <translation>背景画像</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Lower left</source>
        <translation>左下</translation>
    </message>
    <message>
        <source>One pixel is</source>
        <translation>1 ピクセル</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>不透明度</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>寸法</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚さ</translation>
    </message>
    <message>
        <source>Low: cameras see over it</source>
        <translation>低い (カメラの視界を遮らない)</translation>
    </message>
    <message>
        <source>From</source>
        <comment>of a range</comment>
        <translation>下限</translation>
    </message>
    <message>
        <source>To</source>
        <comment>of a range</comment>
        <translation>上限</translation>
    </message>
    <message>
        <source>From</source>
        <translation>始点</translation>
    </message>
    <message>
        <source>To</source>
        <translation>終点</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>終点</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>奥行き</translation>
    </message>
    <message>
        <source>How deep a passage the gate cuts.</source>
        <translation>ゲートが切り開く通路の奥行きです。</translation>
    </message>
    <message>
        <source>Shut</source>
        <translation>閉鎖期間</translation>
    </message>
    <message>
        <source>When shut</source>
        <translation>閉鎖中</translation>
    </message>
    <message>
        <source>People wait</source>
        <translation>開くまで待つ</translation>
    </message>
    <message>
        <source>People go round</source>
        <translation>迂回する</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>開始時の人数</translation>
    </message>
    <message>
        <source>People who stand here when the run begins.</source>
        <translation>実行の開始時にここにいる人数です。</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>一斉到着</translation>
    </message>
    <message>
        <source>Groups on a timetable, such as trains.</source>
        <translation>列車など、時刻表どおりに来る集団です。</translation>
    </message>
    <message>
        <source>Steady arrivals</source>
        <translation>定常的な到着</translation>
    </message>
    <message>
        <source>People who come in at random, at a mean rate.</source>
        <translation>平均の到着率に従ってランダムに来る人々です。</translation>
    </message>
    <message>
        <source>Destinations</source>
        <translation>目的地</translation>
    </message>
    <message>
        <source>Weights of the exits. With all at 0, any exit may be taken.</source>
        <translation>各出口の重みです。すべて 0 ならどの出口も使えます。</translation>
    </message>
    <message>
        <source>First at</source>
        <translation>最初の時刻</translation>
    </message>
    <message>
        <source>Size</source>
        <comment>of a group</comment>
        <translation>人数</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>所要時間</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>回数</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>到着率</translation>
    </message>
    <message>
        <source>Speed factor</source>
        <translation>速度係数</translation>
    </message>
    <message>
        <source>Spread along</source>
        <translation>縦のばらつき</translation>
    </message>
    <message>
        <source>The standard deviation of where people pass.</source>
        <translation>人が通る位置の標準偏差です。</translation>
    </message>
    <message>
        <source>Spread across</source>
        <translation>横のばらつき</translation>
    </message>
    <message>
        <source>Linked to</source>
        <translation>接続先</translation>
    </message>
    <message>
        <source>Route choice</source>
        <translation>経路選択</translation>
    </message>
    <message>
        <source>Among chains of waypoints. The lower a weight, the more people shun what it weighs.</source>
        <translation>経由点の並びから選びます。重みが小さいほど、その要素が避けられます。</translation>
    </message>
    <message>
        <source>Detour (α)</source>
        <translation>遠回り (α)</translation>
    </message>
    <message>
        <source>Turning (β)</source>
        <translation>方向転換 (β)</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>向き</translation>
    </message>
    <message>
        <source>Anticlockwise from east.</source>
        <translation>東から反時計回りの角度です。</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>画角</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>到達距離</translation>
    </message>
    <message>
        <source>Counting noise</source>
        <translation>計数の誤差</translation>
    </message>
    <message>
        <source>Share missed</source>
        <translation>見落とし率</translation>
    </message>
    <message>
        <source>False counts</source>
        <translation>誤検出</translation>
    </message>
    <message>
        <source>In each frame.</source>
        <translation>1 フレームあたりの値です。</translation>
    </message>
    <message>
        <source>Share of frames lost</source>
        <translation>フレーム欠落率</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>計数</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>セルの大きさ</translation>
    </message>
    <message>
        <source>Layout in use</source>
        <translation>使用する配置</translation>
    </message>
    <message>
        <source>Walking</source>
        <translation>歩行</translation>
    </message>
    <message>
        <source>The truth walks differently</source>
        <translation>真値は別の歩き方をする</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>べき乗則</translation>
    </message>
    <message>
        <source>Cellular automaton</source>
        <translation>セルオートマトン</translation>
    </message>
    <message>
        <source>ORCA</source>
        <translation>ORCA</translation>
    </message>
    <message>
        <source>Social force</source>
        <translation>ソーシャルフォース</translation>
    </message>
    <message>
        <source>Optimal steps</source>
        <translation>最適ステップ</translation>
    </message>
    <message>
        <source>Gradient navigation</source>
        <translation>勾配ナビゲーション</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>最小コスト</translation>
    </message>
    <message>
        <source>Nearest in a straight line</source>
        <translation>直線距離が最短</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>更新順</translation>
    </message>
    <message>
        <source>Shuffled</source>
        <translation>ランダム</translation>
    </message>
    <message>
        <source>Sequential</source>
        <translation>逐次</translation>
    </message>
    <message>
        <source>Parallel</source>
        <translation>並列</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>作用範囲</translation>
    </message>
    <message>
        <source>Within this, people keep each other off.</source>
        <translation>この距離の内側では人が互いを避けます。</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重み</translation>
    </message>
    <message>
        <source>Of the cost of being near someone.</source>
        <translation>他人の近くにいるコストの重みです。</translation>
    </message>
    <message>
        <source>Exits absorb people</source>
        <translation>出口に着いた人は消える</translation>
    </message>
    <message>
        <source>Horizon for walls</source>
        <translation>壁の予見時間</translation>
    </message>
    <message>
        <source>Strength of walls</source>
        <translation>壁の強さ</translation>
    </message>
    <message>
        <source>Range of walls</source>
        <translation>壁の到達距離</translation>
    </message>
    <message>
        <source>Foresight</source>
        <translation>先読み</translation>
    </message>
    <message>
        <source>People leave room for where others will be after this time.</source>
        <translation>この時間の後に他人がいる場所を空けておきます。</translation>
    </message>
    <message>
        <source>Repulsion</source>
        <translation>反発</translation>
    </message>
    <message>
        <source>Repulsion of walls</source>
        <translation>壁の反発</translation>
    </message>
    <message>
        <source>Reach of walls</source>
        <translation>壁の作用範囲</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>方向の数</translation>
    </message>
    <message>
        <source>Step lengths</source>
        <translation>歩幅の数</translation>
    </message>
    <message>
        <source>Queue avoiders</source>
        <translation>行列を避ける人</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>平均速度</translation>
    </message>
    <message>
        <source>Speed spread</source>
        <translation>速度のばらつき</translation>
    </message>
    <message>
        <source>Time gap</source>
        <translation>時間間隔</translation>
    </message>
    <message>
        <source>Kept to the person ahead. A longer one lowers the flow through doors.</source>
        <translation>前の人との間隔です。長いほど扉の流量が下がります。</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>予見時間</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>緩和時間</translation>
    </message>
    <message>
        <source>Simulated truth</source>
        <translation>模擬の真値</translation>
    </message>
    <message>
        <source>How the crowd of a twin run really behaves. The filter never sees this.</source>
        <translation>双子実験での群衆の実際の行動です。フィルタには決して渡されません。</translation>
    </message>
    <message>
        <source>Exit shares</source>
        <translation>出口の割合</translation>
    </message>
    <message>
        <source>With all at 0, people take the nearest exit.</source>
        <translation>すべて 0 なら最寄りの出口へ向かいます。</translation>
    </message>
    <message>
        <source>Gate shares</source>
        <translation>ゲートの割合</translation>
    </message>
    <message>
        <source>With all at 0, people take the shortest way.</source>
        <translation>すべて 0 なら最短の経路を通ります。</translation>
    </message>
    <message>
        <source>Setting off</source>
        <translation>出発</translation>
    </message>
    <message>
        <source>Of those who are there at the start.</source>
        <translation>開始時にいる人の出発時刻です。</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正規分布</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>一様分布</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>ばらつき</translation>
    </message>
    <message>
        <source>The standard deviation, or half the width.</source>
        <translation>標準偏差、または幅の半分です。</translation>
    </message>
    <message>
        <source>Followers</source>
        <translation>追従者</translation>
    </message>
    <message>
        <source>They go where most of those moving near them go.</source>
        <translation>近くを歩く人の多くと同じ方へ向かいます。</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>最少人数</translation>
    </message>
    <message>
        <source>With fewer moving near them, they take the nearest exit.</source>
        <translation>近くを歩く人がこれより少なければ最寄りの出口へ向かいます。</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルタ</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子数</translation>
    </message>
    <message>
        <source>The number of simulated crowds.</source>
        <translation>シミュレーションする群衆の数です。</translation>
    </message>
    <message>
        <source>Observe until</source>
        <translation>観測の終了</translation>
    </message>
    <message>
        <source>Stop observing a twin run</source>
        <translation>双子実験の観測を途中でやめる</translation>
    </message>
    <message>
        <source>Venue</source>
        <translation>会場</translation>
    </message>
    <message>
        <source>An open one has no end to its crowd. If derived, it is open when steady arrivals last half an hour.</source>
        <translation>開放型の会場では人の流れが途切れません。自動では、定常的な到着が 30 分続けば開放型とします。</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開放型</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>閉鎖型</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>予測時間</translation>
    </message>
    <message>
        <source>How far an open venue is forecast.</source>
        <translation>開放型の会場をどこまで先まで予測するかです。</translation>
    </message>
    <message>
        <source>Crowded from</source>
        <translation>混雑の基準</translation>
    </message>
    <message>
        <source>An open venue&apos;s forecast says which zones may pass this.</source>
        <translation>開放型の会場の予測では、この値を超えそうなゾーンを示します。</translation>
    </message>
    <message>
        <source>Latents</source>
        <translation>潜在変数</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>比較対象</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>事前分布</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>ドリフト</translation>
    </message>
    <message>
        <source>A second&apos;s change, as a share of the prior&apos;s width.</source>
        <translation>1 秒あたりの変化を、事前分布の幅に対する割合で表します。</translation>
    </message>
    <message>
        <source>Learned by</source>
        <translation>学習する手法</translation>
    </message>
    <message>
        <source>Either method</source>
        <translation>両方の手法</translation>
    </message>
    <message>
        <source>The default method</source>
        <translation>標準の手法</translation>
    </message>
    <message>
        <source>The paper&apos;s method</source>
        <translation>論文の手法</translation>
    </message>
    <message>
        <source>Exit preference</source>
        <translation>出口の選好</translation>
    </message>
    <message>
        <source>Gate preference</source>
        <translation>ゲートの選好</translation>
    </message>
    <message>
        <source>Nearness</source>
        <translation>近さの重視</translation>
    </message>
    <message>
        <source>Share under way</source>
        <translation>出発済みの割合</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>歩行ペース</translation>
    </message>
    <message>
        <source>Door capacity</source>
        <translation>扉の容量</translation>
    </message>
    <message>
        <source>Arrival rate</source>
        <translation>到着率</translation>
    </message>
    <message>
        <source>Floors</source>
        <translation>床</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>ゾーン</translation>
    </message>
    <message>
        <source>Spawn areas</source>
        <translation>発生エリア</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>障害物</translation>
    </message>
    <message>
        <source>Exits</source>
        <translation>出口</translation>
    </message>
    <message>
        <source>Gates</source>
        <translation>ゲート</translation>
    </message>
    <message>
        <source>Waypoints</source>
        <translation>経由点</translation>
    </message>
    <message>
        <source>Say how sure its numbers are</source>
        <translation>人数の確かさを指定する</translation>
    </message>
    <message>
        <source>Off by up to</source>
        <translation>誤差の上限</translation>
    </message>
    <message>
        <source>A share of its head count and of each burst, nine times in ten. Unless it is given, 0.15.</source>
        <translation>人数と各一斉到着に対する割合（10回中9回）。指定がなければ 0.15 です。</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>カウンター</translation>
    </message>
    <message>
        <source>They count people across an exit, a gate or a line, or in a zone.</source>
        <translation>出口、ゲート、線を通過した人数、またはゾーン内の人数を数えます。</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>一斉到着</translation>
    </message>
    <message>
        <source>Its number, counting repeats. 0 is all of them.</source>
        <translation>繰り返しを含めた番号。0 はすべてを表します。</translation>
    </message>
    <message>
        <source>Log-normal</source>
        <translation>対数正規</translation>
    </message>
    <message>
        <source>What the filter learns. With none, they are derived from the layout: add one to list those, with their priors.</source>
        <translation>フィルターが学習する量。指定がなければ配置から導かれます。追加すると、それらが事前分布とともに一覧されます。</translation>
    </message>
    <message>
        <source>The ends of a uniform one, and the 5% and 95% points of the others.</source>
        <translation>一様分布では両端、それ以外では 5% 点と 95% 点です。</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Size of bursts</source>
        <translation>一斉到着の規模</translation>
    </message>
    <message>
        <source>Delay of bursts</source>
        <translation>一斉到着の遅れ</translation>
    </message>
    <message>
        <source>Time to set off</source>
        <translation>出発までの時間</translation>
    </message>
    <message>
        <source>Spread of setting off</source>
        <translation>出発のばらつき</translation>
    </message>
    <message>
        <source>Symmetry of setting off</source>
        <translation>出発分布の対称性</translation>
    </message>
    <message>
        <source>An area&apos;s time to set off</source>
        <translation>エリアごとの出発時間</translation>
    </message>
    <message>
        <source>Share in a second wave</source>
        <translation>第2波の割合</translation>
    </message>
    <message>
        <source>Delay of a second wave</source>
        <translation>第2波の遅れ</translation>
    </message>
    <message>
        <source>Spacing in queues</source>
        <translation>待ち行列の間隔</translation>
    </message>
    <message>
        <source>Flow, last over first</source>
        <translation>流量（終盤÷序盤）</translation>
    </message>
    <message>
        <source>Share who skirt a queue</source>
        <translation>行列を回り込む割合</translation>
    </message>
    <message>
        <source>Say how many avoid queues</source>
        <translation>行列を避ける人の割合を指定する</translation>
    </message>
    <message>
        <source>Share who change queues</source>
        <translation>行列を替える人の割合</translation>
    </message>
    <message>
        <source>1 only measures. Sand is about 0.5.</source>
        <translation>1 は計測のみです。砂地は約 0.5 です。</translation>
    </message>
    <message>
        <source>The share who change to a door or an exit that gets them out sooner. If the box is not ticked, 0.7; or 0 where shares say which ways people take.</source>
        <translation>より早く出られる扉や出口に変える人の割合です。チェックがなければ 0.7、割合で経路を指定している場合は 0 です。</translation>
    </message>
    <message>
        <source>Rate of gates</source>
        <translation>ゲートの処理率</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>階</translation>
    </message>
    <message>
        <source>Stops at</source>
        <translation>停止階</translation>
    </message>
    <message>
        <source>With none ticked, it stops at all.</source>
        <translation>チェックがなければ全階に止まります。</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>階段</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>スロープ</translation>
    </message>
    <message>
        <source>Escalator</source>
        <translation>エスカレーター</translation>
    </message>
    <message>
        <source>Travelator</source>
        <translation>動く歩道</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>両方向</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上り</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下り</translation>
    </message>
    <message>
        <source>Lower end</source>
        <translation>下端</translation>
    </message>
    <message>
        <source>Upper end</source>
        <translation>上端</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Of the belt, along its slope.</source>
        <translation>傾斜に沿ったベルトの速度です。</translation>
    </message>
    <message>
        <source>It has a rate of its own</source>
        <translation>処理率を指定する</translation>
    </message>
    <message>
        <source>Spread of service</source>
        <translation>処理時間のばらつき</translation>
    </message>
    <message>
        <source>The standard deviation of one person&apos;s time, over its mean.</source>
        <translation>1人の処理時間の標準偏差を平均で割った値です。</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>一方通行</translation>
    </message>
    <message>
        <source>Shuts after a number of people</source>
        <translation>一定の人数で閉じる</translation>
    </message>
    <message>
        <source>After</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Shuts while a zone is full</source>
        <translation>ゾーンが満員の間は閉じる</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>ゾーン</translation>
    </message>
    <message>
        <source>Full at</source>
        <translation>満員の人数</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>乗車人数</translation>
    </message>
    <message>
        <source>As people really fill it: about 80% of its plate.</source>
        <translation>実際に乗る人数で、定員の約 80% です。</translation>
    </message>
    <message>
        <source>Lost at a stop</source>
        <translation>停止ごとの損失</translation>
    </message>
    <message>
        <source>To the doors, and to slowing down.</source>
        <translation>扉の開閉と減速によるものです。</translation>
    </message>
    <message>
        <source>It is a train</source>
        <translation>列車である</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>時刻表</translation>
    </message>
    <message>
        <source>The spawn area whose bursts are the trains, and those who get off.</source>
        <translation>一斉到着が列車とその降車客を表す発生エリアです。</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>停止時間</translation>
    </message>
    <message>
        <source>Room for</source>
        <translation>乗車できる人数</translation>
    </message>
    <message>
        <source>Those who get on.</source>
        <translation>乗り込む人の数です。</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>扉の数</translation>
    </message>
    <message>
        <source>Each door passes</source>
        <translation>扉ごとの通過率</translation>
    </message>
    <message>
        <source>Serves at once</source>
        <translation>同時に使える人数</translation>
    </message>
    <message>
        <source>Stops on the way</source>
        <translation>途中の立ち寄り先</translation>
    </message>
    <message>
        <source>The share of its people who call at each.</source>
        <translation>それぞれに立ち寄る人の割合です。</translation>
    </message>
    <message>
        <source>Kinds of people</source>
        <translation>人の種類</translation>
    </message>
    <message>
        <source>A spawn area mixes them by weights. With all at 0, people walk as the Crowd tab says.</source>
        <translation>発生エリアごとに重みで混ぜます。すべて 0 なら、群衆タブの設定どおりに歩きます。</translation>
    </message>
    <message>
        <source>Can take stairs and escalators</source>
        <translation>階段とエスカレーターを使える</translation>
    </message>
    <message>
        <source>Some are in groups</source>
        <translation>グループの人がいる</translation>
    </message>
    <message>
        <source>Areas with their own time to set off</source>
        <translation>出発時刻が別のエリア</translation>
    </message>
    <message>
        <source>Level of service</source>
        <translation>サービス水準</translation>
    </message>
    <message>
        <source>Which of Fruin&apos;s tables holds here.</source>
        <translation>ここに適用する Fruin の表です。</translation>
    </message>
    <message>
        <source>Walkway</source>
        <translation>通路</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>待ち行列</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>立ち寄り先</translation>
    </message>
    <message>
        <source>Stairs and escalators</source>
        <translation>階段・エスカレーター</translation>
    </message>
    <message>
        <source>Lifts</source>
        <translation>エレベーター</translation>
    </message>
    <message>
        <source>Set its range</source>
        <translation>到達距離を指定する</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Give it a height</source>
        <translation>高さを指定する</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>俯角</translation>
    </message>
    <message>
        <source>Below the horizon.</source>
        <translation>水平からの下向きの角度です。</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>画素数</translation>
    </message>
    <message>
        <source>The width and height of its picture.</source>
        <translation>画像の幅と高さです。</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>価格</translation>
    </message>
    <message>
        <source>Installed, in any one currency.</source>
        <translation>設置費込みです。通貨は統一されていれば何でも構いません。</translation>
    </message>
    <message>
        <source>Give it a price</source>
        <translation>価格を指定する</translation>
    </message>
    <message>
        <source>Kinds of sensor</source>
        <translation>センサーの種類</translation>
    </message>
    <message>
        <source>What the tools draw, and what a budget can buy. With none, the ready-made ones.</source>
        <translation>ツールで描け、予算で購入できるものです。指定がなければ既定の種類を使います。</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>タイプ</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Looks straight down</source>
        <translation>真下を見る</translation>
    </message>
    <message>
        <source>Counts across a line</source>
        <translation>線の通過を数える</translation>
    </message>
    <message>
        <source>Counts in a zone</source>
        <translation>ゾーン内を数える</translation>
    </message>
    <message>
        <source>Ideal camera</source>
        <translation>理想カメラ</translation>
    </message>
    <message>
        <source>Mounted</source>
        <translation>設置場所</translation>
    </message>
    <message>
        <source>On walls</source>
        <translation>壁</translation>
    </message>
    <message>
        <source>At gates, exits</source>
        <translation>ゲート・出口</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>どこでも</translation>
    </message>
    <message>
        <source>In a zone</source>
        <translation>ゾーン内</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最低の高さ</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最高の高さ</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>カバー幅</translation>
    </message>
    <message>
        <source>The width that one covers, or how far an ideal camera sees.</source>
        <translation>1 台でカバーする幅、または理想カメラの到達距離です。</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>検出器</translation>
    </message>
    <message>
        <source>Assumptions, for cameras that have a height. Ask their maker.</source>
        <translation>高さのあるカメラについての仮定です。メーカーにご確認ください。</translation>
    </message>
    <message>
        <source>Finds half at</source>
        <translation>50% を検出</translation>
    </message>
    <message>
        <source>Below this, floor counts as unseen.</source>
        <translation>これを下回る床は見えないものとします。</translation>
    </message>
    <message>
        <source>Finds 95% at</source>
        <translation>95% を検出</translation>
    </message>
    <message>
        <source>Must see the top</source>
        <translation>見える必要のある上部</translation>
    </message>
    <message>
        <source>Of each person, to count them.</source>
        <translation>人を数えるために見えている必要のある、頭頂からの長さです。</translation>
    </message>
    <message>
        <source>Body width</source>
        <translation>体の幅</translation>
    </message>
    <message>
        <source>Of what hides another&apos;s face.</source>
        <translation>他の人の顔を隠す部分の幅です。</translation>
    </message>
    <message>
        <source>Body height</source>
        <translation>身長</translation>
    </message>
    <message>
        <source>Height spread</source>
        <translation>身長のばらつき</translation>
    </message>
    <message>
        <source>The standard deviation.</source>
        <translation>標準偏差です。</translation>
    </message>
    <message>
        <source>Sensor layouts</source>
        <translation>センサー配置</translation>
    </message>
    <message>
        <source>Named sets of cameras and counters.</source>
        <translation>カメラとカウンターの組に名前を付けたものです。</translation>
    </message>
    <message>
        <source>With none, sensors outside any layout are used; with no such sensor, the whole floor is seen.</source>
        <translation>指定がなければ、どの配置にも属さないセンサーを使います。それもなければ床全体が見えるものとします。</translation>
    </message>
    <message>
        <source>Say how late its bursts may be</source>
        <translation>一斉到着の遅れの幅を指定する</translation>
    </message>
    <message>
        <source>Late by up to</source>
        <translation>最大の遅れ</translation>
    </message>
    <message>
        <source>19 times in 20.</source>
        <translation>20 回中 19 回。</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>警報</translation>
    </message>
    <message>
        <source>One is raised when a zone is likely enough to reach a limit soon enough.</source>
        <translation>ゾーンが一定の確率で一定時間内に上限に達する見込みになると発報します。</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>People/m²</source>
        <translation>人/m²</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>確率</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>先読み時間</translation>
    </message>
    <message>
        <source>What advice may propose</source>
        <translation>提案してよい対策</translation>
    </message>
    <message>
        <source>With nothing here, anything.</source>
        <translation>空の場合はすべて。</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>対策</translation>
    </message>
    <message>
        <source>At</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>With none, at any element.</source>
        <translation>指定しない場合はすべての要素。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Send a share elsewhere</source>
        <translation>一部を誘導する</translation>
    </message>
    <message>
        <source>Hold people back</source>
        <translation>人を待機させる</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>逆転</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a gate</comment>
        <translation>開放する</translation>
    </message>
    <message>
        <source>Say what silence means</source>
        <translation>無通信の意味を指定する</translation>
    </message>
    <message>
        <source>Silence means</source>
        <translation>無通信の意味</translation>
    </message>
    <message>
        <source>An outage</source>
        <translation>障害</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>0 人</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>変化なし</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>Ties the names in the readings to what they count.</source>
        <translation>計測値に含まれる名前を計測対象に対応付けます。</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>計測対象</translation>
    </message>
    <message>
        <source>Its directions</source>
        <translation>方向の扱い</translation>
    </message>
    <message>
        <source>Added up</source>
        <translation>合計する</translation>
    </message>
    <message>
        <source>As the element&apos;s</source>
        <translation>要素と同じ向き</translation>
    </message>
    <message>
        <source>The other way round</source>
        <translation>逆向き</translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation>マッピング</translation>
    </message>
    <message>
        <source>Where other makers&apos; messages keep their numbers.</source>
        <translation>他メーカーのメッセージ内で数値がある場所。</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>トピック</translation>
    </message>
    <message>
        <source>For each</source>
        <translation>繰り返す箇所</translation>
    </message>
    <message>
        <source>Device at</source>
        <translation>機器名のパス</translation>
    </message>
    <message>
        <source>Time at</source>
        <translation>時刻のパス</translation>
    </message>
    <message>
        <source>Start at</source>
        <translation>開始時刻のパス</translation>
    </message>
    <message>
        <source>Value at</source>
        <translation>値のパス</translation>
    </message>
    <message>
        <source>It is</source>
        <translation>値の種類</translation>
    </message>
    <message>
        <source>A period&apos;s count</source>
        <translation>期間内の人数</translation>
    </message>
    <message>
        <source>A running total</source>
        <translation>累計</translation>
    </message>
    <message>
        <source>A head count</source>
        <translation>滞在人数</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>順方向</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>逆方向</translation>
    </message>
    <message>
        <source>It is turned</source>
        <translation>回転している</translation>
    </message>
    <message>
        <source>Turned by</source>
        <translation>回転角</translation>
    </message>
    <message>
        <source>Anticlockwise, about its lower left corner.</source>
        <translation>左下の角を中心に反時計回り。</translation>
    </message>
    <message>
        <source>Its pixels are not square</source>
        <translation>ピクセルが正方形でない</translation>
    </message>
    <message>
        <source>Height over width</source>
        <translation>縦横比</translation>
    </message>
    <message>
        <source>It has a place on Earth</source>
        <translation>地球上の位置がある</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>投影法</translation>
    </message>
    <message>
        <source>A code such as EPSG:25832, or a PROJ string.</source>
        <translation>EPSG:25832 などのコード、または PROJ 文字列。</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>原点</translation>
    </message>
    <message>
        <source>The easting and northing of (0, 0).</source>
        <translation>(0, 0) の東距と北距。</translation>
    </message>
    <message>
        <source>Say how much its times vary</source>
        <translation>時間のばらつきを指定する</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>people/s</source>
        <translation>人/秒</translation>
    </message>
    <message>
        <source>people/m²</source>
        <translation>人/m²</translation>
    </message>
    <message>
        <source>people</source>
        <translation>人</translation>
    </message>
    <message>
        <source>It cannot be opened: %1. Check the name and the folder.</source>
        <translation>開けません (%1)。名前とフォルダーを確認してください。</translation>
    </message>
    <message>
        <source>It holds more than 1 GB. Cut it down to the part that you need.</source>
        <translation>1 GB を超えています。必要な部分だけに切り詰めてください。</translation>
    </message>
    <message>
        <source>A file of this size</source>
        <translation>この大きさのファイル</translation>
    </message>
    <message>
        <source>Cut it down to the part that you need.</source>
        <translation>必要な部分だけに切り詰めてください。</translation>
    </message>
    <message>
        <source>%1 is a folder. Choose a file.</source>
        <translation>%1 はフォルダーです。ファイルを選んでください。</translation>
    </message>
    <message>
        <source>Cannot open %1: %2. Check the name and the folder.</source>
        <translation>%1 を開けません (%2)。名前とフォルダーを確認してください。</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>読み込めません (%1)。</translation>
    </message>
    <message>
        <source>This is not a text file. Save or export it as text.</source>
        <translation>テキストファイルではありません。テキストとして保存するか書き出してください。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Choose another place.</source>
        <translation>%1 に書き込めません (%2)。別の場所を選んでください。</translation>
    </message>
    <message>
        <source>That would replace %1 itself. Choose another name.</source>
        <translation>%1 自体を上書きしてしまいます。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>Cannot write %1. Name a file in a folder that you may write in.</source>
        <translation>%1 に書き込めません。書き込めるフォルダー内のファイルを指定してください。</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>ディスクがいっぱいです</translation>
    </message>
    <message>
        <source>the disk is read-only</source>
        <translation>ディスクが読み取り専用です</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>権限がありません</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>ファイルまたはフォルダーがありません</translation>
    </message>
    <message>
        <source>It is damaged or cut short. Make a new copy.</source>
        <translation>壊れているか、途中で切れています。コピーし直してください。</translation>
    </message>
    <message>
        <source>%1 would need about %2 GB of memory, and %3 GB are free. %4</source>
        <translation>%1には約 %2 GB のメモリが必要ですが、空きは %3 GB です。%4</translation>
    </message>
    <message>
        <source>Out of memory. Use fewer particles or people, or a smaller file.</source>
        <translation>メモリが足りません。粒子数や人数を減らすか、小さいファイルを使ってください。</translation>
    </message>
    <message>
        <source>The run failed: %1</source>
        <translation>実行に失敗しました: %1</translation>
    </message>
    <message>
        <source>Close other programs.</source>
        <translation>ほかのプログラムを終了してください。</translation>
    </message>
    <message>
        <source>The drawing has over a million shapes, or a block that contains itself. Export only the layers that people walk among.</source>
        <translation>図形が 100 万個を超えているか、自分自身を含むブロックがあります。歩行に関係するレイヤーだけを書き出してください。</translation>
    </message>
    <message>
        <source>In the unit that the file states, the plan is %1 m across. Choose another if that is wrong.</source>
        <translation>ファイルに記された単位では、図面の幅は %1 m です。違っていれば別の単位を選んでください。</translation>
    </message>
    <message>
        <source>The file states no unit. In %1, which was assumed, the plan is %2 m across.</source>
        <translation>ファイルに単位の記載がありません。%1 と仮定すると、図面の幅は %2 m です。</translation>
    </message>
    <message>
        <source>paper space</source>
        <translation>ペーパー空間</translation>
    </message>
    <message>
        <source>missing block</source>
        <translation>見つからないブロック</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a number. Export the drawing again.</source>
        <translation>%1 行目:「%2」は数値ではありません。図面を書き出し直してください。</translation>
    </message>
    <message>
        <source>The drawing stops before its end. Export or copy it again.</source>
        <translation>図面が途中で終わっています。書き出すかコピーし直してください。</translation>
    </message>
    <message>
        <source>The table has no rows below its header.</source>
        <translation>表の見出しの下に行がありません。</translation>
    </message>
    <message>
        <source>Standard input</source>
        <translation>標準入力</translation>
    </message>
    <message>
        <source>Only counts in plain text can be followed. Start the feed with &quot;t,x,y,count&quot;, in UTF-8.</source>
        <translation>追跡できるのはプレーンテキストの計数だけです。フィードは UTF-8 で「t,x,y,count」から始めてください。</translation>
    </message>
    <message>
        <source>%1% of the observations lie outside the venue, first (%2, %3) on line %4. The floor spans x %5 to %6 and y %7 to %8 m. Check the units and the origin.</source>
        <translation>観測の %1% が会場の外にあります。最初は %4 行目の (%2, %3) です。床の範囲は x が %5～%6、y が %7～%8 m です。単位と原点を確認してください。</translation>
    </message>
    <message>
        <source>Line %1: the time is %2 s. Give seconds from the scenario&apos;s start, from 0 to %3.</source>
        <translation>%1 行目: 時刻が %2 秒です。シナリオの開始からの秒数 (0～%3) で指定してください。</translation>
    </message>
    <message>
        <source>The counts are for cells of %1 m, and the scenario&apos;s are %2 m. Set the scenario&apos;s counting cell to %1.</source>
        <translation>計数のセルは %1 m ですが、シナリオのセルは %2 m です。シナリオのセルの大きさを %1 にしてください。</translation>
    </message>
    <message>
        <source>These tracks are in pixels. Turn them into metres first, with: throng read FILE --control-points FILE --out FILE</source>
        <translation>この軌跡はピクセル単位です。先に次のコマンドでメートルに変換してください: throng read FILE --control-points FILE --out FILE</translation>
    </message>
    <message>
        <source>A track lasts more than a day. Check the unit of the times.</source>
        <translation>1 日より長い軌跡があります。時刻の単位を確認してください。</translation>
    </message>
    <message>
        <source>A table of this length</source>
        <translation>この長さの表</translation>
    </message>
    <message>
        <source>The count column is empty. Export the table again, with its counts.</source>
        <translation>人数の列が空です。人数を含めて表を書き出し直してください。</translation>
    </message>
    <message>
        <source>The times lie within one second of %1. Are they a spreadsheet&apos;s days? Give their unit (--time-unit day).</source>
        <translation>時刻がすべて %1 から 1 秒以内にあります。表計算ソフトの日数ではありませんか。単位を指定してください (--time-unit day)。</translation>
    </message>
    <message>
        <source>The table ends before the start, %1. Give an earlier one.</source>
        <translation>表が開始時刻 %1 より前に終わっています。もっと早い時刻を指定してください。</translation>
    </message>
    <message>
        <source>These tracks are in pixels. Give four or more control points.</source>
        <translation>この軌跡はピクセル単位です。基準点を 4 つ以上指定してください。</translation>
    </message>
    <message>
        <source>Its run.json is not Throng&apos;s.</source>
        <translation>run.json が Throng のものではありません。</translation>
    </message>
    <message>
        <source>A newer Throng saved it. Update Throng to open it.</source>
        <translation>新しい版の Throng で保存されています。開くには Throng を更新してください。</translation>
    </message>
    <message>
        <source>Cannot write to %1: %2 is not a folder that you may write in. Choose another place.</source>
        <translation>%1 に書き込めません。%2 は書き込めるフォルダーではありません。別の場所を選んでください。</translation>
    </message>
    <message>
        <source>%1 already holds a %2 that is not from an earlier %3. Choose another folder, or move the file.</source>
        <translation>%1 には、以前の %3 で作られたものではない %2 がすでにあります。別のフォルダーを選ぶか、そのファイルを移動してください。</translation>
    </message>
    <message>
        <source>The results were not saved in %1: %2. Choose another place.</source>
        <translation>結果を %1 に保存できませんでした (%2)。別の場所を選んでください。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>The plan has no shape that could be a floor or a wall. Check its layers and its unit.</source>
        <translation>床や壁になる図形が図面にありません。レイヤーと単位を確認してください。</translation>
    </message>
    <message>
        <source>The replay data is damaged, or belongs to another scenario.</source>
        <translation>再生データが壊れているか、別のシナリオのものです。</translation>
    </message>
    <message>
        <source>The start &quot;%1&quot; is no time. Give it as the table gives its times.</source>
        <translation>開始時刻「%1」は時刻ではありません。表の時刻と同じ書式で指定してください。</translation>
    </message>
    <message>
        <source>Line %1 has %2 values where %3 are expected. Correct or remove the line.</source>
        <translation>%1 行目の値は %2 個ですが、%3 個必要です。この行を修正するか削除してください。</translation>
    </message>
    <message>
        <source>Line %1: %2 is &quot;%3&quot;, which is not a number. Correct or remove the line.</source>
        <translation>%1 行目: %2 の「%3」は数値ではありません。この行を修正するか削除してください。</translation>
    </message>
    <message>
        <source>Line %1: the frame &quot;%2&quot; is not a whole number. Write it without separators.</source>
        <translation>%1 行目: フレーム番号「%2」は整数ではありません。区切り文字なしで書いてください。</translation>
    </message>
    <message>
        <source>Line %1: a cell cannot hold %2 people. Correct or remove the line.</source>
        <translation>%1 行目: 1 つのセルが %2 人になることはありません。この行を修正するか削除してください。</translation>
    </message>
    <message>
        <source>Cannot open the run in %1. %2</source>
        <translation>%1 の実行結果を開けません。%2</translation>
    </message>
    <message>
        <source>Line %1 has two columns for &quot;%2&quot;. Remove or rename one.</source>
        <translation>%1 行目に「%2」の列が 2 つあります。一方を削除するか名前を変えてください。</translation>
    </message>
    <message>
        <source>No header was found that names the columns.</source>
        <translation>列名を示す見出しが見つかりません。</translation>
    </message>
    <message>
        <source>No header was found that names the columns: it has %1.</source>
        <translation>列名を示す見出しが見つかりません (あるのは %1)。</translation>
    </message>
    <message>
        <source>No header was found, so the table is taken for Jülich&apos;s id, frame, x and y. It needs its frame rate (--fps) and its unit of length (--unit).</source>
        <translation>見出しがないため、ユーリッヒ形式 (id、frame、x、y) とみなします。フレームレート (--fps) と長さの単位 (--unit) が必要です。</translation>
    </message>
    <message>
        <source>The table counts frames but gives no frame rate. Give one (--fps), or add a first line such as &quot;# framerate: 25&quot;.</source>
        <translation>表はフレーム番号を使っていますが、フレームレートがありません。指定する (--fps) か、先頭に「# framerate: 25」のような行を加えてください。</translation>
    </message>
    <message>
        <source>These people would walk at %1 m/s at most. Are the times in milliseconds (--time-unit), or frame numbers?</source>
        <translation>歩行速度が最大でも %1 m/s になります。時刻はミリ秒 (--time-unit) かフレーム番号ではありませんか。</translation>
    </message>
    <message>
        <source>These people would walk at %1 m/s. Is the unit of length %2 (--unit), or is the frame rate wrong?</source>
        <translation>歩行速度が %1 m/s になります。長さの単位が %2 (--unit) か、フレームレートが違っていませんか。</translation>
    </message>
    <message>
        <source>Tracks of %1 people over %2 s, in pixels.</source>
        <translation>%1 人、%2 秒間の軌跡です (ピクセル単位)。</translation>
    </message>
    <message>
        <source>Tracks of %1 people over %2 s, within x %3 to %4 and y %5 to %6 m.</source>
        <translation>%1 人、%2 秒間の軌跡です。範囲は x が %3～%4、y が %5～%6 m です。</translation>
    </message>
    <message>
        <source>Counts of up to %1 people over %2 s, within x %3 to %4 and y %5 to %6 m.</source>
        <translation>最大 %1 人、%2 秒間の計数です。範囲は x が %3～%4、y が %5～%6 m です。</translation>
    </message>
    <message>
        <source>Line %1 has no number for %2. Correct or remove the line.</source>
        <translation>%1 行目に %2 の数値がありません。この行を修正するか削除してください。</translation>
    </message>
    <message>
        <source>These are counts, and learning takes tracks. Give a table with the columns t, id, x and y.</source>
        <translation>これは計数ですが、学習には軌跡が必要です。t、id、x、y の列がある表を指定してください。</translation>
    </message>
    <message>
        <source>No header was found. Start the control points with &quot;u,v,x,y&quot;: pixels, and then metres.</source>
        <translation>見出しが見つかりません。基準点の表は「u,v,x,y」(ピクセル、メートルの順) で始めてください。</translation>
    </message>
    <message>
        <source>This is not a Vadere scenario that can be read (%1). Save it again in Vadere.</source>
        <translation>読み込める Vadere シナリオではありません (%1)。Vadere で保存し直してください。</translation>
    </message>
    <message>
        <source>Line %1 is not valid WKT: %2 is expected near &quot;%3&quot;.</source>
        <translation>%1 行目は正しい WKT ではありません。「%3」の付近に %2 が必要です。</translation>
    </message>
    <message>
        <source>The tracks show fewer than two places where people come and go. Give a longer recording, or one that follows people for longer.</source>
        <translation>軌跡から見つかった出入口が 2 か所未満です。もっと長い記録か、人をより長く追跡した記録を指定してください。</translation>
    </message>
    <message>
        <source>No two tracks pass the same place, so they show no floor. Give a longer recording, or a floor that you have drawn.</source>
        <translation>同じ場所を通る軌跡がないため、床を求められません。もっと長い記録か、描いた床を指定してください。</translation>
    </message>
    <message>
        <source>A perspective needs at least 4 control points, and there are %1. Add more.</source>
        <translation>遠近の補正には基準点が 4 つ以上必要ですが、%1 つしかありません。追加してください。</translation>
    </message>
    <message>
        <source>The control points lie on one line, or all but one do. Spread them over the floor.</source>
        <translation>基準点のすべて、または 1 つを除くすべてが一直線上にあります。床全体に散らしてください。</translation>
    </message>
    <message>
        <source>No camera could see the control points so. Check whether two of them are swapped.</source>
        <translation>基準点がこのように見えるカメラはありません。2 つが入れ替わっていないか確認してください。</translation>
    </message>
    <message>
        <source>Most tracks lie off the floor. They span x %1 to %2 and y %3 to %4 m. Draw the floor there, or let the tracks show it.</source>
        <translation>軌跡の大半が床の外にあります。範囲は x が %1～%2、y が %3～%4 m です。そこに床を描くか、軌跡から床を求めてください。</translation>
    </message>
    <message>
        <source>Only %1 tracks last long enough in that period, and learning takes at least %2. Give a longer recording.</source>
        <translation>この期間に十分な長さの軌跡は %1 本だけですが、学習には %2 本以上必要です。もっと長い記録を指定してください。</translation>
    </message>
    <message>
        <source>These people would walk at %1 m/s. Are the places in metres, and the times in seconds? Give control points for pixels, and the true frame rate for frames.</source>
        <translation>歩行速度が %1 m/s になります。位置はメートル、時刻は秒ですか。ピクセルなら基準点を、フレーム番号なら正しいフレームレートを指定してください。</translation>
    </message>
    <message>
        <source>There is no zone &quot;%1&quot; to mount cameras in. Draw it, or use walls, gates or anywhere.</source>
        <translation>カメラを設置するゾーン「%1」がありません。描くか、walls、gates、anywhere のいずれかを使ってください。</translation>
    </message>
    <message>
        <source>There is no camera layout &quot;%1&quot;: the scenario has none.</source>
        <translation>カメラ配置「%1」はありません。このシナリオには配置がありません。</translation>
    </message>
    <message>
        <source>There is no camera layout &quot;%1&quot;. Use one of %2.</source>
        <translation>カメラ配置「%1」はありません。%2 から選んでください。</translation>
    </message>
    <message>
        <source>Recording %1 people beyond %2 s</source>
        <translation>%1 人を %2 秒より先まで記録する</translation>
    </message>
    <message>
        <source>Lower the time limit.</source>
        <translation>制限時間を短くしてください。</translation>
    </message>
    <message>
        <source>There is no floor. Draw the area that people walk on.</source>
        <translation>床がありません。人が歩く範囲を描いてください。</translation>
    </message>
    <message>
        <source>There is no exit. Draw one where people leave.</source>
        <translation>出口がありません。人が出ていく場所に描いてください。</translation>
    </message>
    <message>
        <source>There are no people. Add a spawn area that has some.</source>
        <translation>人がいません。人のいる発生エリアを追加してください。</translation>
    </message>
    <message>
        <source>The spawn areas bring %1 people, and the limit is %2. Lower their numbers.</source>
        <translation>発生エリアの合計は %1 人ですが、上限は %2 人です。人数を減らしてください。</translation>
    </message>
    <message>
        <source>The limits are %1 exits and %2 spawn areas. Merge some.</source>
        <translation>上限は出口 %1 か所、発生エリア %2 か所です。いくつかをまとめてください。</translation>
    </message>
    <message>
        <source>An element has no name. Give it one.</source>
        <translation>名前のない要素があります。名前を付けてください。</translation>
    </message>
    <message>
        <source>Two elements of one kind are called &quot;%1&quot;. Rename one.</source>
        <translation>同じ種類の 2 つの要素が「%1」という名前です。一方の名前を変えてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; refers to &quot;%2&quot;, which doesn&apos;t exist. Add it.</source>
        <translation>「%1」が参照する「%2」は存在しません。追加してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; refers to &quot;%2&quot;, which doesn&apos;t exist. Use one of %3.</source>
        <translation>「%1」が参照する「%2」は存在しません。%3 から選んでください。</translation>
    </message>
    <message>
        <source>Gate &quot;%1&quot; is %2 m wide. Widen it to at least %3 m.</source>
        <translation>ゲート「%1」の幅は %2 m です。%3 m 以上に広げてください。</translation>
    </message>
    <message>
        <source>The prior of &quot;%1&quot; runs from %2 to %3. Make it rise, within %4 to %5.</source>
        <translation>「%1」の事前分布は %2～%3 です。%4～%5 の範囲で、小さい値から順に指定してください。</translation>
    </message>
    <message>
        <source>%1 is %2. Give a value from %3 to %4%5.</source>
        <translation>%1 が %2 です。%3～%4%5 の値を指定してください。</translation>
    </message>
    <message>
        <source>%1 are all 0. Raise one, or remove them.</source>
        <translation>%1 がすべて 0 です。どれかを増やすか、すべて削除してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no length. Give it two different points.</source>
        <translation>「%1」には長さがありません。異なる 2 点を指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; crosses itself at (%2, %3). Move a corner to untangle it.</source>
        <translation>「%1」が (%2, %3) で自己交差しています。頂点を動かして解消してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no area. Give it three corners that aren&apos;t in line.</source>
        <translation>「%1」には面積がありません。一直線上にない 3 つの頂点を指定してください。</translation>
    </message>
    <message>
        <source>A period of &quot;%1&quot; ends at %2 s, before it starts at %3 s. Swap them.</source>
        <translation>「%1」の期間は、開始の %3 秒より前の %2 秒に終わります。入れ替えてください。</translation>
    </message>
    <message>
        <source>With &quot;%1&quot; the venue is %2 m across, and the limit is %3 m. Check that the coordinates are in metres.</source>
        <translation>「%1」を含めると会場の幅は %2 m ですが、上限は %3 m です。座標がメートル単位か確認してください。</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation>括弧の入れ子が %1 段を超えています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice in one place. Remove one.</source>
        <translation>「%1」が同じ場所に 2 回あります。一方を削除してください。</translation>
    </message>
    <message>
        <source>Line %1 has NaN or infinity, which is not a number. Give a real one.</source>
        <translation>%1 行目に NaN または無限大があります。有限の数値を指定してください。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2). Mend it, or the line before it.</source>
        <translation>%1 行目は正しい JSON ではありません (%2)。この行か前の行を修正してください。</translation>
    </message>
    <message>
        <source>A number is too large to be read. Look for a stray exponent.</source>
        <translation>大きすぎて読めない数値があります。余分な指数がないか確認してください。</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true か false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>引用符で囲んだ文字列</translation>
    </message>
    <message>
        <source>a whole number, below two billion</source>
        <translation>20 億未満の整数</translation>
    </message>
    <message>
        <source>a point such as [3, 4.5]</source>
        <translation>[3, 4.5] のような点</translation>
    </message>
    <message>
        <source>one polygon, circle or line</source>
        <translation>polygon、circle、line のどれか 1 つ</translation>
    </message>
    <message>
        <source>names with numbers, in { }</source>
        <translation>{ } で囲んだ名前と数値</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 のいずれか</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>[ ] で囲んだリスト</translation>
    </message>
    <message>
        <source>settings in { }</source>
        <translation>{ } で囲んだ設定</translation>
    </message>
    <message>
        <source>In %1, &quot;%2&quot; is missing. Add it.</source>
        <translation>%1 に「%2」がありません。追加してください。</translation>
    </message>
    <message>
        <source>%1 must be %2, not %3.</source>
        <translation>%1 は %3 ではなく、%2でなければなりません。</translation>
    </message>
    <message>
        <source>%1 is not a setting. Use one of %2.</source>
        <translation>%1 という設定はありません。%2 から選んでください。</translation>
    </message>
    <message>
        <source>This is not a Throng scenario: it lacks the line &quot;throng&quot;: %1.</source>
        <translation>Throng のシナリオではありません。&quot;throng&quot;: %1 の行がありません。</translation>
    </message>
    <message>
        <source>A newer Throng saved this file, in format %1. Update Throng to open it.</source>
        <translation>このファイルは新しい版の Throng で、形式 %1 として保存されています。開くには Throng を更新してください。</translation>
    </message>
    <message>
        <source>Its names are in a code page that cannot be told from the file. Save it as UTF-8.</source>
        <translation>名前の文字コードを判別できません。UTF-8 で保存してください。</translation>
    </message>
    <message>
        <source>Nothing to score yet</source>
        <translation>まだ評価できるものがありません</translation>
    </message>
    <message>
        <source>%1 s ahead, its error is %2% below that of the last minute&apos;s mean</source>
        <translation>%1 秒先の誤差は、直前 1 分の平均より %2% 小さい</translation>
    </message>
    <message>
        <source>%1 s ahead, its error is %2% above that of the last minute&apos;s mean</source>
        <translation>%1 秒先の誤差は、直前 1 分の平均より %2% 大きい</translation>
    </message>
    <message>
        <source>There are no cameras to compare. Choose a layout, draw some cameras, or have some suggested.</source>
        <translation>比較するカメラがありません。配置を選ぶか、カメラを描くか、提案させてください。</translation>
    </message>
    <message>
        <source>No tipping point up to %1 times the demand</source>
        <translation>需要の %1 倍まで限界点はありません</translation>
    </message>
    <message>
        <source>Even at %1 people a second, as many leave as come.</source>
        <translation>毎秒 %1 人でも、来た人数だけ出ていきます。</translation>
    </message>
    <message>
        <source>Already too full: it takes %1 times this demand, or %2 people a second</source>
        <translation>すでに過密です。処理できるのはこの需要の %1 倍 (毎秒 %2 人) です</translation>
    </message>
    <message>
        <source>Full at %1 times the demand, or %2 people a second</source>
        <translation>需要の %1 倍 (毎秒 %2 人) で限界</translation>
    </message>
    <message>
        <source>Beyond that, more come than leave, and the crowd grows without end. It is densest near &quot;%1&quot;, at (%2, %3).</source>
        <translation>これを超えると、来る人が出る人を上回り、群衆が増え続けます。最も密なのは「%1」付近の (%2, %3) です。</translation>
    </message>
    <message>
        <source>Nobody arrives in this scenario, so there is no demand to raise. Give a spawn area steady arrivals or bursts.</source>
        <translation>このシナリオには到着する人がいないため、増やす需要がありません。発生エリアに定常的な到着か一斉到着を設定してください。</translation>
    </message>
    <message>
        <source>%1 particles of %2 people</source>
        <translation>%2 人の粒子 %1 個</translation>
    </message>
    <message>
        <source>Use fewer particles.</source>
        <translation>粒子数を減らしてください。</translation>
    </message>
    <message>
        <source>%1 has no observation in the first %2 s. Count its times from the scenario&apos;s start, or observe for longer.</source>
        <translation>%1 には最初の %2 秒間の観測がありません。時刻をシナリオの開始から数えるか、もっと長く観測してください。</translation>
    </message>
    <message>
        <source>The tracks show no way from one entrance to another. Give a longer recording.</source>
        <translation>出入口から別の出入口へ向かう軌跡がありません。もっと長い記録を指定してください。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>There is no gate or exit &quot;%1&quot;. The exits are %2, and the gates %3.</source>
        <translation>「%1」というゲートも出口もありません。出口は %2、ゲートは %3 です。</translation>
    </message>
    <message>
        <source>There is no exit &quot;%1&quot;. Use one of %2.</source>
        <translation>出口「%1」はありません。%2 から選んでください。</translation>
    </message>
    <message>
        <source>A share of %1 cannot be sent. Give one from 0 to 1.</source>
        <translation>割合 %1 は誘導できません。0～1 で指定してください。</translation>
    </message>
    <message>
        <source>That would close every exit. Leave one open.</source>
        <translation>すべての出口が閉じてしまいます。1 つは開けておいてください。</translation>
    </message>
    <message>
        <source>There is no recording yet. Choose a file of counts or tracks.</source>
        <translation>記録がまだありません。計数か軌跡のファイルを選んでください。</translation>
    </message>
    <message>
        <source>The recording ends before the first forecast could be checked. Give a longer one, or look less far ahead.</source>
        <translation>最初の予測を検証する前に記録が終わります。もっと長い記録を指定するか、予測時間を短くしてください。</translation>
    </message>
    <message>
        <source>The study&apos;s data is damaged.</source>
        <translation>解析のデータが壊れています。</translation>
    </message>
    <message>
        <source>Cannot open the study in %1. %2</source>
        <translation>%1 の解析を開けません。%2</translation>
    </message>
    <message>
        <source>Nobody fits into exit &quot;%1&quot;. Make it at least 0.5 m each way, clear of obstacles.</source>
        <translation>出口「%1」には人が入れません。障害物を避けて、縦横とも 0.5 m 以上にしてください。</translation>
    </message>
    <message>
        <source>Nobody can reach exit &quot;%1&quot;. Join it to the floor, or open a way at least 0.5 m wide.</source>
        <translation>出口「%1」には誰も到達できません。床につなげるか、幅 0.5 m 以上の通路を開けてください。</translation>
    </message>
    <message>
        <source>Spawn area &quot;%1&quot; has no floor to stand on. Move it onto the floor.</source>
        <translation>発生エリア「%1」には立てる床がありません。床の上に移動してください。</translation>
    </message>
    <message>
        <source>Spawn area &quot;%1&quot; has room for %2 people, not %3. Enlarge it, or let them come in as a burst.</source>
        <translation>発生エリア「%1」に入れるのは %2 人で、%3 人は入れません。広げるか、一斉到着にしてください。</translation>
    </message>
    <message>
        <source>No way leads from spawn area &quot;%1&quot; to its exits. Open one at least 0.5 m wide.</source>
        <translation>発生エリア「%1」から出口への経路がありません。幅 0.5 m 以上の通路を開けてください。</translation>
    </message>
    <message>
        <source>Spawn area &quot;%1&quot; is walled in near (%2, %3), so nobody starts there. Open a way if they should.</source>
        <translation>発生エリア「%1」は (%2, %3) 付近で壁に囲まれているため、そこには人を置きません。必要なら通路を開けてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not on the floor, so nobody passes it. Move it.</source>
        <translation>「%1」は床の上にないため、誰も通りません。移動してください。</translation>
    </message>
    <message>
        <source>Obstacles cover the whole floor. Remove some, or draw a larger floor.</source>
        <translation>障害物が床全体を覆っています。いくつか削除するか、床を広げてください。</translation>
    </message>
    <message>
        <source>Counting cells of %1 m on a floor of this size</source>
        <translation>この大きさの床での %1 m の計数セル</translation>
    </message>
    <message>
        <source>Make the cells larger.</source>
        <translation>セルを大きくしてください。</translation>
    </message>
    <message>
        <source>There are %1 waypoints, and the limit is %2. Remove some.</source>
        <translation>経由点が %1 か所ありますが、上限は %2 か所です。いくつか削除してください。</translation>
    </message>
    <message>
        <source>%1 routes and %2 states of the gates are too many for a floor this large. Merge exits, or simplify the gates&apos; schedules.</source>
        <translation>経路 %1 本とゲートの状態 %2 通りは、この大きさの床には多すぎます。出口をまとめるか、ゲートの予定を単純にしてください。</translation>
    </message>
    <message>
        <source>%1 routes in %2 states of the gates</source>
        <translation>ゲートの状態 %2 通りでの経路 %1 本</translation>
    </message>
    <message>
        <source>Merge exits, or simplify the gates&apos; schedules.</source>
        <translation>出口をまとめるか、ゲートの予定を単純にしてください。</translation>
    </message>
    <message>
        <source>The floor cannot be built: %1</source>
        <translation>床を構築できません: %1</translation>
    </message>
    <message>
        <source>An image of %1 by %2 pixels is too large. Lower its size or its resolution.</source>
        <translation>%1 × %2 ピクセルの画像は大きすぎます。寸法か解像度を下げてください。</translation>
    </message>
    <message>
        <source>The ending of %1 names no format. Use .png, .svg, .pdf, .csv or .mp4.</source>
        <translation>%1 の拡張子では形式がわかりません。.png、.svg、.pdf、.csv、.mp4 のいずれかを使ってください。</translation>
    </message>
    <message>
        <source>A report is a PDF file. Give %1 the ending .pdf.</source>
        <translation>レポートは PDF ファイルです。%1 の拡張子を .pdf にしてください。</translation>
    </message>
    <message>
        <source>This figure does not change with time. Choose one of the maps for a video.</source>
        <translation>この図は時間で変化しません。動画にはマップを選んでください。</translation>
    </message>
    <message>
        <source>A video needs the program ffmpeg, which is not installed. On Debian: sudo apt-get install ffmpeg</source>
        <translation>動画には ffmpeg が必要ですが、インストールされていません。Debian の場合: sudo apt-get install ffmpeg</translation>
    </message>
    <message>
        <source>ffmpeg could not make the video: %1</source>
        <translation>ffmpeg で動画を作成できませんでした: %1</translation>
    </message>
    <message>
        <source>There are no tracks yet. Choose a file, or try the sample.</source>
        <translation>軌跡がまだありません。ファイルを選ぶか、サンプルを試してください。</translation>
    </message>
    <message>
        <source>More than %1 settings stand in one place.</source>
        <translation>1 か所の設定が %1 個を超えています。</translation>
    </message>
    <message>
        <source>Counter &quot;%1&quot; counts nothing. Give it an exit, a gate or a zone, or two different points.</source>
        <translation>カウンター「%1」には数える対象がありません。出口、ゲート、ゾーン、または異なる2点を指定してください。</translation>
    </message>
    <message>
        <source>Line %1: there is no exit, gate, zone or counter &quot;%2&quot;. Use one of %3.</source>
        <translation>%1 行目: 「%2」という出口、ゲート、ゾーン、カウンターはありません。%3 のいずれかを使ってください。</translation>
    </message>
    <message>
        <source>Tracks and counts of cells would count people twice. Give one kind, with counters or without.</source>
        <translation>軌跡とセルの計数を併用すると二重に数えてしまいます。どちらか一方にしてください（カウンターは併用できます）。</translation>
    </message>
    <message>
        <source>Only one source can be live. Give the others as files.</source>
        <translation>ライブにできる入力は1つだけです。ほかはファイルで指定してください。</translation>
    </message>
    <message>
        <source>Line %1: nothing can count %2 people. Correct the line, or leave its count blank.</source>
        <translation>%1 行目: %2 人という計数はありえません。行を修正するか、人数を空欄にしてください。</translation>
    </message>
    <message>
        <source>Line %1: the direction is &quot;%2&quot;. Write forward or back, or leave it blank for both.</source>
        <translation>%1 行目: 方向が「%2」です。forward か back と書くか、両方向なら空欄にしてください。</translation>
    </message>
    <message>
        <source>%1 Start the table with &quot;t,x,y,count&quot; for densities, &quot;t,id,x,y&quot; for tracks or &quot;t,sensor,count&quot; for counters, or say which is which (--columns).</source>
        <translation>%1 表の先頭を、密度なら「t,x,y,count」、軌跡なら「t,id,x,y」、カウンターなら「t,sensor,count」にするか、各列の意味を指定してください（--columns）。</translation>
    </message>
    <message>
        <source>Counts of %1 people over %2 s, by %3.</source>
        <translation>%3 による %2 秒間、%1 人の計数。</translation>
    </message>
    <message>
        <source>THRONG_INSTRUCTIONS is &quot;%1&quot;. Use avx2 or sse4.</source>
        <translation>THRONG_INSTRUCTIONS が「%1」です。avx2 か sse4 を使ってください。</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; may be thousands of people, or a few. Write it without separators.</source>
        <translation>%1 行目: 「%2」は数千人とも数人とも読めます。区切り記号なしで書いてください。</translation>
    </message>
    <message>
        <source>Spawn area &quot;%1&quot; has room for %2 people, and %3 would stand in it with those of %4. Move the areas apart, or enlarge them.</source>
        <translation>発生エリア「%1」に入れるのは%2人ですが、%4の人と合わせて%3人になります。エリアを離すか、広げてください。</translation>
    </message>
    <message>
        <source>Gate &quot;%1&quot; lies inside exit &quot;%2&quot;, whose people have left before they reach it. Move it to the exit&apos;s edge.</source>
        <translation>ゲート「%1」は出口「%2」の中にあり、人はそこに着く前に退出します。出口の縁に移してください。</translation>
    </message>
    <message>
        <source>A floor with so many walls</source>
        <translation>これほど壁の多い床</translation>
    </message>
    <message>
        <source>Draw less of it.</source>
        <translation>描く範囲を減らしてください。</translation>
    </message>
    <message>
        <source>There is no escalator or travelator &quot;%1&quot;. The site has %2.</source>
        <translation>エスカレーターまたは動く歩道「%1」はありません。あるのは %2 です。</translation>
    </message>
    <message>
        <source>The sides of &quot;%1&quot; cross. Swap the two points of one of its edges.</source>
        <translation>「%1」の両側が交差しています。一方の端の2点を入れ替えてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 m long and %3 m wide on the plan. Make it at least %4 by %5 m.</source>
        <translation>「%1」は平面図で長さ %2 m、幅 %3 m です。%4 × %5 m 以上にしてください。</translation>
    </message>
    <message>
        <source>The upper edge of &quot;%1&quot; is below its lower one. Swap their storeys, or correct the elevations.</source>
        <translation>「%1」の上端が下端より低くなっています。階を入れ替えるか、高さを直してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot run both ways. Give it a direction.</source>
        <translation>「%1」は両方向には動かせません。方向を指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; take up the same ground on one storey. Move one aside.</source>
        <translation>「%1」と「%2」が同じ階の同じ場所にあります。どちらかを移動してください。</translation>
    </message>
    <message>
        <source>Lift &quot;%1&quot; is %2 m wide. Widen it to at least %3 m.</source>
        <translation>エレベーター「%1」の幅は %2 m です。%3 m 以上に広げてください。</translation>
    </message>
    <message>
        <source>Lift &quot;%1&quot; stops at one storey only. Give it another.</source>
        <translation>エレベーター「%1」は1つの階にしか止まりません。停止階を追加してください。</translation>
    </message>
    <message>
        <source>Train &quot;%1&quot; has no platform. Draw it as a rectangle along the edge of a floor.</source>
        <translation>列車「%1」にホームがありません。床の縁に沿って長方形で描いてください。</translation>
    </message>
    <message>
        <source>Train &quot;%1&quot; is too short for %2 doors. Give it fewer.</source>
        <translation>列車「%1」は扉 %2 か所には短すぎます。扉を減らしてください。</translation>
    </message>
    <message>
        <source>Train &quot;%1&quot; never comes. Add a burst to spawn area &quot;%2&quot;.</source>
        <translation>列車「%1」は一度も来ません。発生エリア「%2」に一斉到着を追加してください。</translation>
    </message>
    <message>
        <source>The limit is %1 each of storeys, stairs, lifts and stops. Remove some.</source>
        <translation>階、階段、エレベーター、立ち寄り先の上限はそれぞれ %1 です。いくつか削除してください。</translation>
    </message>
    <message>
        <source>The shares of &quot;%1&quot; who stop add up to %2, and nobody stops twice. Lower them to 1 in all.</source>
        <translation>「%1」で立ち寄る人の割合の合計が %2 です。2か所に寄る人はいません。合計を 1 以下にしてください。</translation>
    </message>
    <message>
        <source>Line %1: there is no storey &quot;%2&quot;. Use one of %3.</source>
        <translation>%1 行目: 階「%2」はありません。%3 のいずれかを使ってください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; leads nowhere on storey &quot;%2&quot;. Draw floor before its end there, or clear what stands in the way.</source>
        <translation>「%1」は階「%2」でどこにも通じていません。端の前に床を描くか、ふさいでいる物を除いてください。</translation>
    </message>
    <message>
        <source>Lift &quot;%1&quot; has no floor before its door on storey &quot;%2&quot;. Draw some, or let it pass that storey by.</source>
        <translation>エレベーター「%1」は階「%2」で扉の前に床がありません。床を描くか、その階を通過させてください。</translation>
    </message>
    <message>
        <source>Some people of &quot;%1&quot; cannot take steps, and have no other way out. Add a lift or a ramp.</source>
        <translation>「%1」には段差を使えない人がいて、ほかに出る経路がありません。エレベーターかスロープを追加してください。</translation>
    </message>
    <message>
        <source>The people of &quot;%1&quot; cannot reach &quot;%2&quot;, so they pass it by. Open a way to it.</source>
        <translation>「%1」の人は「%2」に行けないため、立ち寄りません。経路を開いてください。</translation>
    </message>
    <message>
        <source>Line %1 names no storey. Add a column &quot;storey&quot;, with one of %2.</source>
        <translation>%1 行目に階がありません。列「storey」を追加し、%2 のいずれかを入れてください。</translation>
    </message>
    <message>
        <source>px</source>
        <translation>px</translation>
    </message>
    <message>
        <source>px/m</source>
        <translation>px/m</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sees %2°, and a flat picture holds %3° at most. Narrow it, or make it a sensor that looks straight down.</source>
        <translation>「%1」の画角は %2° ですが、平面の画像に収まるのは %3° までです。画角を狭めるか、真下を見るセンサーにしてください。</translation>
    </message>
    <message>
        <source>There is no zone &quot;%1&quot; to warn of. Draw it, or check its name.</source>
        <translation>警告の対象となるゾーン「%1」がありません。ゾーンを描くか、名前を確認してください。</translation>
    </message>
    <message>
        <source>No sensor that the budget pays for would see any floor from where it may be mounted. Raise the budget, or choose another mounting.</source>
        <translation>予算内のどのセンサーも、設置できる場所からは床が見えません。予算を増やすか、別の設置場所を選んでください。</translation>
    </message>
    <message>
        <source>Line %1 is no box. Give its frame, id, left, top, width and height, in pixels.</source>
        <translation>%1 行目は検出枠ではありません。フレーム、ID、左、上、幅、高さをピクセルで指定してください。</translation>
    </message>
    <message>
        <source>These are a detector&apos;s boxes, which count frames. Give the video&apos;s frame rate (--fps).</source>
        <translation>これはフレーム番号で記録された検出枠です。動画のフレームレートを指定してください（--fps）。</translation>
    </message>
    <message>
        <source>These are a detector&apos;s boxes, and no camera in use is left to take them. Give one its control points, or its height, tilt and pixels.</source>
        <translation>これは検出枠ですが、対応できる使用中のカメラがありません。カメラに基準点、または高さ・俯角・画素数を指定してください。</translation>
    </message>
    <message>
        <source>The boxes reach pixel (%1, %2), and the picture of &quot;%3&quot; is %4 by %5. Set its pixels to the video&apos;s.</source>
        <translation>検出枠はピクセル (%1, %2) まで達していますが、「%3」の画像は %4 × %5 です。画素数を動画に合わせてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sees no floor of its own. Check its control points, or its place.</source>
        <translation>「%1」だけが担当する床がありません。基準点または位置を確認してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in use and has no boxes. Give a file for it too, or choose a layout without it.</source>
        <translation>「%1」は使用中ですが検出枠がありません。そのファイルも指定するか、このカメラを含まない配置を選んでください。</translation>
    </message>
    <message>
        <source>No box stands on the floor. Check the control points.</source>
        <translation>床の上にある検出枠がありません。基準点を確認してください。</translation>
    </message>
    <message>
        <source>A detector&apos;s %1 boxes in %2 frames, with up to %3 in one.</source>
        <translation>%2 フレームに %1 個の検出枠があります（1 フレームに最大 %3 個）。</translation>
    </message>
    <message>
        <source>These are a detector&apos;s boxes. If they have ids, turn them into tracks first, with: throng read FILE --control-points FILE --fps N --out FILE</source>
        <translation>これは検出枠です。ID がある場合は、先に次のコマンドで軌跡に変換してください: throng read FILE --control-points FILE --fps N --out FILE</translation>
    </message>
    <message>
        <source>Give the broker as mqtt://HOST:PORT/TOPIC, or with mqtts for TLS.</source>
        <translation>ブローカーは mqtt://HOST:PORT/TOPIC の形式で指定してください。TLS の場合は mqtts です。</translation>
    </message>
    <message>
        <source>That is no topic. + and # stand for whole levels, and only for reading.</source>
        <translation>トピックが正しくありません。+ と # は階層全体を表し、受信にのみ使えます。</translation>
    </message>
    <message>
        <source>Certificates are for TLS. Begin the address with mqtts.</source>
        <translation>証明書は TLS 用です。アドレスを mqtts で始めてください。</translation>
    </message>
    <message>
        <source>The broker refused. Check the user, the password and the topic.</source>
        <translation>ブローカーに拒否されました。ユーザー、パスワード、トピックを確認してください。</translation>
    </message>
    <message>
        <source>No secure connection could be made. Check the host and the port, and that the broker&apos;s certificate is trusted (--ca-file) and names that host.</source>
        <translation>安全な接続を確立できませんでした。ホストとポート、およびブローカーの証明書が信頼済み (--ca-file) でそのホスト名を含むことを確認してください。</translation>
    </message>
    <message>
        <source>No broker answers there. Check the host and the port, and whether it needs TLS (mqtts).</source>
        <translation>ブローカーが応答しません。ホストとポート、および TLS (mqtts) が必要かどうかを確認してください。</translation>
    </message>
    <message>
        <source>A message&apos;s time cannot be told. Send seconds, or a date as in RFC 3339.</source>
        <translation>メッセージの時刻を読み取れません。秒数または RFC 3339 の日時を送信してください。</translation>
    </message>
    <message>
        <source>No mapping reads the messages on %1. Send t, sensor and count as JSON, or add a mapping to the scenario.</source>
        <translation>%1 のメッセージを読めるマッピングがありません。t、sensor、count を JSON で送るか、シナリオにマッピングを追加してください。</translation>
    </message>
    <message>
        <source>A broker&apos;s readings never end. Give a recording.</source>
        <translation>ブローカーの計測値には終わりがありません。記録を指定してください。</translation>
    </message>
    <message>
        <source>A reading needs seconds from the scenario&apos;s start, and a count of 0 or more.</source>
        <translation>計測値には、シナリオ開始からの秒数と 0 以上の人数が必要です。</translation>
    </message>
    <message>
        <source>Nothing that is allowed does clearly better.</source>
        <translation>許可された対策に、明らかに良いものはありません。</translation>
    </message>
    <message>
        <source>90% are out %1 s sooner (%2 to %3).</source>
        <translation>90% の退出が %1 秒早まります (%2～%3)。</translation>
    </message>
    <message>
        <source>90% are out %1 s later (%2 to %3).</source>
        <translation>90% の退出が %1 秒遅れます (%2～%3)。</translation>
    </message>
    <message>
        <source>An open venue has no T90. Aim at the peak density.</source>
        <translation>開放型の会場には T90 がありません。最大密度を目標にしてください。</translation>
    </message>
    <message>
        <source>Close “%1”</source>
        <translation>「%1」を閉鎖する</translation>
    </message>
    <message>
        <source>Open “%1” to all</source>
        <translation>「%1」を全員に開放する</translation>
    </message>
    <message>
        <source>Stop “%1”</source>
        <translation>「%1」を停止する</translation>
    </message>
    <message>
        <source>Reverse “%1”</source>
        <translation>「%1」の運転方向を逆にする</translation>
    </message>
    <message>
        <source>Send %1% of those bound for “%2” to “%3”</source>
        <translation>「%2」へ向かう人の %1% を「%3」へ誘導する</translation>
    </message>
    <message>
        <source>Hold people back at “%1” for %2 s</source>
        <translation>「%1」で %2 秒間待機させる</translation>
    </message>
    <message>
        <source>Do nothing</source>
        <translation>何もしない</translation>
    </message>
    <message>
        <source>People can be held back for %1 to %2 s, at one of %3.</source>
        <translation>待機させられるのは %1～%2 秒間で、場所は %3 のいずれかです。</translation>
    </message>
    <message>
        <source>Counters are read only by the default method. Use that, or observe with cameras alone.</source>
        <translation>カウンターを読めるのは標準の手法だけです。標準の手法を使うか、カメラのみで観測してください。</translation>
    </message>
    <message>
        <source>%1 s ahead, its counts are off by %2 people, and a straight line&apos;s by %3</source>
        <translation>%1 秒先の通過人数の誤差は %2 人、直線予測では %3 人</translation>
    </message>
    <message>
        <source>None of its sensors is tied to an element. Tie them in the scenario&apos;s devices.</source>
        <translation>どのセンサーも要素に対応付けられていません。シナリオの機器で対応付けてください。</translation>
    </message>
    <message>
        <source>There is no exit, gate, zone or counter &quot;%1&quot;. Tie that device to one of %2.</source>
        <translation>「%1」という出口、ゲート、ゾーン、カウンターはありません。この機器を %2 のいずれかに対応付けてください。</translation>
    </message>
    <message>
        <source>No header was found with a column &quot;%1&quot;.</source>
        <translation>列「%1」を含む見出し行が見つかりません。</translation>
    </message>
    <message>
        <source>The timetable has times of day. Say when the scenario begins, as in --start-time 2026-03-02T07:30:00.</source>
        <translation>時刻表は時刻で書かれています。--start-time 2026-03-02T07:30:00 のようにシナリオの開始時刻を指定してください。</translation>
    </message>
    <message>
        <source>Nothing in the timetable arrives at %1 within a day of the start. Check the names and the start.</source>
        <translation>時刻表には、開始から 1 日以内に %1 に到着する便がありません。名前と開始時刻を確認してください。</translation>
    </message>
    <message>
        <source>GTFS doesn&apos;t say how many get off. Give &quot;%1&quot; one burst, of the usual size.</source>
        <translation>GTFS には降車人数がありません。「%1」に通常の規模の一斉到着を 1 つ設定してください。</translation>
    </message>
    <message>
        <source>Line %1 needs a time, a number of people, and as its spawn one of %2.</source>
        <translation>%1 行目には、時刻、人数、および spawn として %2 のいずれかが必要です。</translation>
    </message>
    <message>
        <source>GTFS needs its stop_times.txt, and a start with a date.</source>
        <translation>GTFS には stop_times.txt と、日付を含む開始時刻が必要です。</translation>
    </message>
    <message>
        <source>Line %1 of stop_times.txt has no fixed time of arrival. Give those arrivals as a table.</source>
        <translation>stop_times.txt の %1 行目には決まった到着時刻がありません。これらの到着は表で指定してください。</translation>
    </message>
    <message>
        <source>Peak density changes by %1 people/m² (%2 to %3).</source>
        <translation>最大密度の変化は %1 人/m² です (%2～%3)。</translation>
    </message>
    <message>
        <source>the external reference &quot;%1&quot;, which must be bound first</source>
        <translation>外部参照「%1」（先にバインドが必要）</translation>
    </message>
    <message>
        <source>invisible entities</source>
        <translation>非表示の図形</translation>
    </message>
    <message>
        <source>shapes beyond the clip of a block</source>
        <translation>ブロックのクリップ範囲外の図形</translation>
    </message>
    <message>
        <source>Line %1 is not a DXF group code. Export the drawing again.</source>
        <translation>%1 行目は DXF のグループコードではありません。図面をもう一度書き出してください。</translation>
    </message>
    <message>
        <source>Layer &quot;%1&quot; has a point that is too far away for any plan. Check the unit, or leave the layer out.</source>
        <translation>レイヤー「%1」に遠すぎる点があります。単位を確認するか、このレイヤーを除いてください。</translation>
    </message>
    <message>
        <source>the swings and leaves of doors, which are left open</source>
        <translation>扉の軌跡と扉板（開口のまま）</translation>
    </message>
    <message>
        <source>The plan would have %1 storeys. Put it on one (--storeys one).</source>
        <translation>図面が %1 階分になります。1 つの階にまとめてください（--storeys one）。</translation>
    </message>
    <message>
        <source>Its %1 storeys were put %2 m apart.</source>
        <translation>%1 つの階を %2 m 間隔で配置しました。</translation>
    </message>
    <message>
        <source>Shapes were sorted into %1 storeys by their heights (--storeys).</source>
        <translation>図形を高さで %1 つの階に分けました（--storeys）。</translation>
    </message>
    <message>
        <source>A coordinate is no number, or is far too large. Export the map again.</source>
        <translation>数値でないか大きすぎる座標があります。地図をもう一度書き出してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no geometry of GeoJSON&apos;s. Export the map as GeoJSON.</source>
        <translation>「%1」は GeoJSON のジオメトリではありません。地図を GeoJSON で書き出してください。</translation>
    </message>
    <message>
        <source>This is not GeoJSON that can be read (%1). Export the map again.</source>
        <translation>この GeoJSON は読み込めません（%1）。地図をもう一度書き出してください。</translation>
    </message>
    <message>
        <source>The scenario does not say where on Earth it is. Give it a place among its settings, or import it from a map.</source>
        <translation>シナリオに地球上の位置がありません。設定で位置を指定するか、地図から取り込んでください。</translation>
    </message>
    <message>
        <source>A geometry in it is damaged. Export the map again.</source>
        <translation>壊れたジオメトリがあります。地図をもう一度書き出してください。</translation>
    </message>
    <message>
        <source>points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>features with no shape that is read</source>
        <translation>読み込める形状のない地物</translation>
    </message>
    <message>
        <source>doors and entrances that lie in no wall</source>
        <translation>壁の上にない扉と入口</translation>
    </message>
    <message>
        <source>Its world file has %1 numbers where 6 are expected. Export the image again.</source>
        <translation>ワールドファイルの数値が 6 個ではなく %1 個です。画像をもう一度書き出してください。</translation>
    </message>
    <message>
        <source>Its place on the map would mirror or flatten it. Export it with north up.</source>
        <translation>この位置情報では画像が反転するかつぶれます。北を上にして書き出してください。</translation>
    </message>
    <message>
        <source>The coordinate system &quot;%1&quot; is not known. Give its code, such as EPSG:25832 (--crs).</source>
        <translation>座標系「%1」は不明です。EPSG:25832 などのコードを指定してください（--crs）。</translation>
    </message>
    <message>
        <source>Coordinates in &quot;%1&quot; cannot be turned into metres in &quot;%2&quot;. Give a projection&apos;s code, such as EPSG:25832.</source>
        <translation>「%1」の座標を「%2」のメートルに変換できません。EPSG:25832 などの投影法のコードを指定してください。</translation>
    </message>
    <message>
        <source>The point (%1, %2) is nowhere on Earth in its coordinate system. Give the right one (--crs).</source>
        <translation>点 (%1, %2) はこの座標系では地球上にありません。正しい座標系を指定してください（--crs）。</translation>
    </message>
    <message>
        <source>This shapefile is damaged, or its .shx file is not beside it. Copy all its files.</source>
        <translation>シェープファイルが壊れているか、.shx ファイルがありません。すべてのファイルをコピーしてください。</translation>
    </message>
    <message>
        <source>Its three collections were taken for JuPedSim&apos;s floor, exits and spawn areas.</source>
        <translation>3 つのコレクションを JuPedSim の床、出口、発生エリアとみなしました。</translation>
    </message>
    <message>
        <source>The map states no coordinate system, so its numbers were taken for metres (--crs).</source>
        <translation>地図に座標系がないため、数値をメートルとみなしました（--crs）。</translation>
    </message>
    <message>
        <source>In its unit the plan is only %1 m across, and has no room for anyone. If it was drawn in metres, say so (--unit m).</source>
        <translation>この単位では図面の幅が %1 m しかなく、人が入れません。メートルで描かれている場合はそう指定してください（--unit m）。</translation>
    </message>
    <message>
        <source>This is a DWG drawing. Save it as DXF.</source>
        <translation>これは DWG 図面です。DXF で保存してください。</translation>
    </message>
    <message>
        <source>This is a zip file. Unpack it, and open the plan or the .shp file in it.</source>
        <translation>これは zip ファイルです。展開して、中の図面か .shp ファイルを開いてください。</translation>
    </message>
    <message>
        <source>This is no plan that can be read. Export it as DXF, GeoJSON, GeoPackage, a shapefile or WKT.</source>
        <translation>読み込める図面ではありません。DXF、GeoJSON、GeoPackage、シェープファイル、WKT のいずれかで書き出してください。</translation>
    </message>
    <message>
        <source>This database is damaged, or is of another kind: %1.</source>
        <translation>データベースが壊れているか、種類が違います: %1。</translation>
    </message>
    <message>
        <source>This HDF5 file is damaged, or has no &quot;trajectory&quot; of its own with id, frame, x and y. Export the tracks again.</source>
        <translation>HDF5 ファイルが壊れているか、id、frame、x、y を持つ「trajectory」がありません。軌跡をもう一度書き出してください。</translation>
    </message>
    <message>
        <source>This JSON is not Pathfinder&apos;s history of its occupants (%1). Export the tracks as CSV.</source>
        <translation>この JSON は Pathfinder の在館者履歴ではありません（%1）。軌跡を CSV で書き出してください。</translation>
    </message>
    <message>
        <source>This workbook is of an old kind, or has a password. Save it as xlsx or CSV.</source>
        <translation>このブックは古い形式か、パスワード付きです。xlsx か CSV で保存してください。</translation>
    </message>
    <message>
        <source>This zip file is no xlsx workbook. Unpack it, or save the table as xlsx or CSV.</source>
        <translation>この zip ファイルは xlsx ブックではありません。展開するか、表を xlsx か CSV で保存してください。</translation>
    </message>
    <message>
        <source>Line %1: people are on storeys over each other, and here there is only one. Give the rows of one storey, or put all on one (--columns z=0).</source>
        <translation>%1 行目: 人が上下の階にいますが、ここには 1 つの階しかありません。1 つの階の行だけにするか、すべてを 1 つの階にまとめてください（--columns z=0）。</translation>
    </message>
    <message>
        <source>Line %1 is a total.</source>
        <translation>%1 行目は合計です。</translation>
    </message>
    <message>
        <source>Line %1 has no position.</source>
        <translation>%1 行目に位置がありません。</translation>
    </message>
    <message>
        <source>Line %1: the time &quot;%2&quot; cannot be told. Give hours, minutes and seconds, as in 14:03:05 or 2026-06-01 14:03:05.</source>
        <translation>%1 行目: 時刻「%2」を判別できません。14:03:05 や 2026-06-01 14:03:05 のように時・分・秒を書いてください。</translation>
    </message>
    <message>
        <source>The time zone &quot;%1&quot; is not known. Name one such as Europe/Berlin, or UTC.</source>
        <translation>タイムゾーン「%1」は不明です。Europe/Berlin や UTC のように指定してください。</translation>
    </message>
    <message>
        <source>Line %1 names its time zone by letters that may mean several. Name the zone (--time-zone Europe/Berlin).</source>
        <translation>%1 行目のタイムゾーンの略称は複数の意味に取れます。ゾーンを指定してください（--time-zone Europe/Berlin）。</translation>
    </message>
    <message>
        <source>Line %1: the time leaps by about an hour, on a night when clocks are changed. Which zone is it in (--time-zone Europe/Berlin, or UTC)?</source>
        <translation>%1 行目: 夏時間が切り替わる夜に、時刻が約 1 時間飛んでいます。どのタイムゾーンですか（--time-zone Europe/Berlin または UTC）？</translation>
    </message>
    <message>
        <source>Near line %1, some countries change their clocks. The times were taken as they stand (--time-zone).</source>
        <translation>%1 行目付近で夏時間を切り替える国があります。時刻はそのまま使いました（--time-zone）。</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, does the day or the month come first? Say which (--dates day-first, or month-first).</source>
        <translation>「%1」は日と月のどちらが先ですか？ 指定してください（--dates day-first または month-first）。</translation>
    </message>
    <message>
        <source>Only a run&apos;s maps can be saved as GeoJSON. Choose one, or another format.</source>
        <translation>GeoJSON で保存できるのは実行結果のマップだけです。マップか別の形式を選んでください。</translation>
    </message>
    <message>
        <source>Shapes that cross the clip of a block (%1) were kept whole.</source>
        <translation>ブロックのクリップをまたぐ図形（%1）はそのまま残しました。</translation>
    </message>
    <message>
        <source>Skipped: %2 (%1).</source>
        <translation>読み飛ばし: %2（%1）。</translation>
    </message>
    <message>
        <source>Layer &quot;%1&quot; is frozen or switched off, and was left out (shapes: %2).</source>
        <translation>レイヤー「%1」はフリーズまたは非表示のため除きました（図形: %2）。</translation>
    </message>
    <message>
        <source>Layer &quot;%1&quot; was left out (shapes: %2).</source>
        <translation>レイヤー「%1」を除きました（図形: %2）。</translation>
    </message>
    <message>
        <source>Skipped in layer &quot;%1&quot;: shapes that are tiny or don&apos;t close (%2).</source>
        <translation>レイヤー「%1」で読み飛ばし: 極小または閉じていない図形（%2）。</translation>
    </message>
    <message>
        <source>Outlines that lie within a floor&apos;s (%1) were taken for holes in it.</source>
        <translation>床の内側にある輪郭（%1）を穴とみなしました。</translation>
    </message>
    <message>
        <source>Spawn areas that give no head count (%1) were filled with one person a m².</source>
        <translation>人数のない発生エリア（%1）には 1 m² あたり 1 人を置きました。</translation>
    </message>
    <message>
        <source>Layers that are named for storeys lie side by side, so they were not stacked (--storeys).</source>
        <translation>階の名前を持つレイヤーが横に並んでいるため、重ねませんでした（--storeys）。</translation>
    </message>
    <message>
        <source>Shapes at heights from %1 to %2 m were put on one storey (--storeys).</source>
        <translation>高さ %1〜%2 m の図形を 1 つの階にまとめました（--storeys）。</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; holds no shapes, and was left out.</source>
        <translation>テーブル「%1」には図形がないため除きました。</translation>
    </message>
    <message>
        <source>Stairwells that give no line of steps (%1) are floors. Draw their flights.</source>
        <translation>階段の線がない階段室（%1）は床にしました。階段を描いてください。</translation>
    </message>
    <message>
        <source>No .dbf file that can be read is beside it, so its shapes have no attributes.</source>
        <translation>読み込める .dbf ファイルがないため、図形に属性がありません。</translation>
    </message>
    <message>
        <source>The arrivals of &quot;%1&quot; stop at %2 s, when the scenario finishes.</source>
        <translation>「%1」の到着は、シナリオが終わる %2 秒で止まります。</translation>
    </message>
    <message>
        <source>The timetable of &quot;%1&quot; is of a kind that isn&apos;t read, so it has one burst.</source>
        <translation>「%1」の時刻表は読み込めない種類のため、1 回の一斉到着にしました。</translation>
    </message>
    <message>
        <source>The people of &quot;%1&quot; come at their mean rate, and not at random.</source>
        <translation>「%1」の人はランダムではなく平均の率で到着します。</translation>
    </message>
    <message>
        <source>Of &quot;%1&quot;, a traffic light, a change of speed or a kind of waiting time is not read.</source>
        <translation>「%1」の信号、速度変更、または待ち時間の種類は読み込みません。</translation>
    </message>
    <message>
        <source>People have a radius of %1 m, for the file&apos;s %2.</source>
        <translation>人の半径は %1 m です（ファイルでは %2）。</translation>
    </message>
    <message>
        <source>People walk by the power law, and not by %1 and its settings.</source>
        <translation>人は %1 とその設定ではなく、べき乗則で歩きます。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was skipped: it has no area, or a kind of shape that isn&apos;t read.</source>
        <translation>「%1」は面積がないか読み込めない形状のため、読み飛ばしました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no straight flight, so it is a zone of half speed.</source>
        <translation>「%1」は直階段ではないため、速度半分のゾーンにしました。</translation>
    </message>
    <message>
        <source>The people of &quot;%1&quot; have %2 stops on their way, and call only at &quot;%3&quot;.</source>
        <translation>「%1」の人には立ち寄り先が %2 か所ありますが、「%3」にだけ立ち寄ります。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was skipped: no source sends people to it.</source>
        <translation>「%1」へ向かう発生源がないため、読み飛ばしました。</translation>
    </message>
    <message>
        <source>Of the targets that share an id, all of &quot;%1&quot; go to &quot;%2&quot;, the nearest in a straight line.</source>
        <translation>同じ ID の目的地のうち、「%1」の全員が直線距離で最も近い「%2」へ向かいます。</translation>
    </message>
    <message>
        <source>People leave at &quot;%1&quot;, where in Vadere they would stay.</source>
        <translation>Vadere では留まる「%1」で、人は退出します。</translation>
    </message>
    <message>
        <source>The file also holds a floor, which was not read.</source>
        <translation>ファイルには床も含まれますが、読み込んでいません。</translation>
    </message>
    <message>
        <source>Of the sheets %1, only &quot;%2&quot; was read.</source>
        <translation>シート %1 のうち「%2」だけを読み込みました。</translation>
    </message>
    <message>
        <source>%1 Such rows (%2) were passed over.</source>
        <translation>%1 このような行（%2）は読み飛ばしました。</translation>
    </message>
    <message>
        <source>By their heights, people are on %1 storeys, from %2 to %3 m.</source>
        <translation>高さから見て、人は %2〜%3 m の %1 つの階にいます。</translation>
    </message>
    <message>
        <source>The first column was taken for the frame and the second for the person, as in ETH and UCY (--columns).</source>
        <translation>ETH や UCY と同様に、1 列目をフレーム、2 列目を人とみなしました（--columns）。</translation>
    </message>
    <message>
        <source>In column %1, &quot;%2&quot; was taken to separate thousands.</source>
        <translation>%1 列目の「%2」を桁区切りとみなしました。</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, the day was taken to come first (--dates).</source>
        <translation>「%1」は日が先とみなしました（--dates）。</translation>
    </message>
    <message>
        <source>A time step was taken to last %1 s, as in Vadere (--fps).</source>
        <translation>Vadere と同様に、1 ステップを %1 秒とみなしました（--fps）。</translation>
    </message>
    <message>
        <source>The shapes of the plan cannot be merged. Redraw any that are very thin.</source>
        <translation>図面の図形を結合できません。極端に細い図形を描き直してください。</translation>
    </message>
    <message>
        <source>This processor has no %1. Leave out --kernel.</source>
        <translation>このプロセッサーには %1 がありません。--kernel を外してください。</translation>
    </message>
    <message>
        <source>Only the column &quot;%1&quot; was read, and not those that it adds up.</source>
        <translation>列「%1」だけを読み込みました。その内訳の列は読み込んでいません。</translation>
    </message>
    <message>
        <source>Incidents are inferred only by the default method, at a closed venue.</source>
        <translation>障害を推定できるのは、閉じた会場で既定の手法を使う場合だけです。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can have no incident. Use one of %2.</source>
        <translation>「%1」には障害を設定できません。%2 のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>Gate %1</source>
        <translation>ゲート %1</translation>
    </message>
    <message>
        <source>Exit %1</source>
        <translation>出口 %1</translation>
    </message>
    <message>
        <source>Flight %1</source>
        <translation>階段 %1</translation>
    </message>
    <message>
        <source>%1 has passed nobody since %2; probability %3%</source>
        <translation>%1 は %2 から誰も通過していません（確率 %3%）</translation>
    </message>
    <message>
        <source>%1 has had about %4% of its capacity since %2; probability %3%</source>
        <translation>%1 の処理能力は %2 から約 %4% です（確率 %3%）</translation>
    </message>
    <message>
        <source>Sensor %1 has failed since %2; probability %3%</source>
        <translation>センサー %1 は %2 から故障しています（確率 %3%）</translation>
    </message>
    <message>
        <source>Sensor %1 counts about %3% of the people; probability %2%</source>
        <translation>センサー %1 は人数の約 %3% を数えています（確率 %2%）</translation>
    </message>
</context>
<context>
    <name>SelectTool</name>
    <message>
        <source>Ctrl turns snapping off, Shift holds the angle, and Esc cancels.</source>
        <translation>Ctrl でスナップを解除、Shift で角度を固定、Esc で取り消します。</translation>
    </message>
    <message>
        <source>Click or drag a box to select. Scroll to zoom, and drag with the right button to pan.</source>
        <translation>クリックか範囲のドラッグで選択します。スクロールで拡大縮小、右ドラッグで表示を移動します。</translation>
    </message>
    <message>
        <source>Drag to move, or drag a handle. A small dot adds a corner; a double-click on a corner removes it.</source>
        <translation>ドラッグで移動、ハンドルで変形します。小さな点で頂点を追加、頂点のダブルクリックで削除します。</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1, %2 m</translation>
    </message>
    <message>
        <source>%1 m, %2° wide</source>
        <translation>%1 m、画角 %2°</translation>
    </message>
    <message>
        <source>%1 × %2 m</source>
        <translation>%1 × %2 m</translation>
    </message>
    <message>
        <source>radius %1 m</source>
        <translation>半径 %1 m</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Reshape</source>
        <translation>変形</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Remove Corner</source>
        <translation>頂点の削除</translation>
    </message>
    <message>
        <source>tilted %1°, %2° wide</source>
        <translation>俯角 %1°、画角 %2°</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>full observation</source>
        <translation>全面観測</translation>
    </message>
    <message>
        <source>all cameras</source>
        <translation>すべてのカメラ</translation>
    </message>
    <message>
        <source>other cameras</source>
        <translation>その他のカメラ</translation>
    </message>
    <message>
        <source>most coverage</source>
        <translation>最大カバー</translation>
    </message>
    <message>
        <source>suggestion %1</source>
        <translation>提案 %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2～%3)</translation>
    </message>
    <message>
        <source>Export this figure</source>
        <translation>この図を書き出す</translation>
    </message>
    <message>
        <source>forecast %1 s before, 90% band</source>
        <translation>%1 秒前の予測、90% 区間</translation>
    </message>
    <message>
        <source>counted</source>
        <translation>計数</translation>
    </message>
    <message>
        <source>last minute&apos;s mean</source>
        <translation>直前 1 分の平均</translation>
    </message>
    <message>
        <source>people seen</source>
        <translation>見えている人数</translation>
    </message>
    <message>
        <source>Root mean square (people)</source>
        <translation>二乗平均平方根 (人)</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比</translation>
    </message>
    <message>
        <source>Last minute&apos;s mean</source>
        <translation>直前 1 分の平均</translation>
    </message>
    <message>
        <source>Last frame</source>
        <translation>直前のフレーム</translation>
    </message>
    <message>
        <source>Below 1, Throng does better.</source>
        <translation>1 未満なら Throng のほうが正確です。</translation>
    </message>
    <message>
        <source>backtest</source>
        <translation>バックテスト</translation>
    </message>
    <message>
        <source>%1 forecasts, at %2 times real time. Their 90% bands held %3 of the zones&apos; counts, and %4 of the head counts.</source>
        <translation>予測 %1 回、実時間の %2 倍速。90% 区間には、ゾーン別計数の %3 と総人数の %4 が収まりました。</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Errors in zones of %1 m</source>
        <translation>%1 m 四方のゾーンでの誤差</translation>
    </message>
    <message>
        <source>Each zone&apos;s error, against the last minute&apos;s mean</source>
        <translation>各ゾーンの誤差 (直前 1 分の平均との比)</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>現状のまま</translation>
    </message>
    <message>
        <source>With the change</source>
        <translation>変更した場合</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差</translation>
    </message>
    <message>
        <source>90% out at</source>
        <translation>90% の退出時刻</translation>
    </message>
    <message>
        <source>Peak people/m², in any 3 m square</source>
        <translation>最大密度 (人/m²、3 m 四方)</translation>
    </message>
    <message>
        <source>Peak people/m² in %1</source>
        <translation>%1 の最大密度 (人/m²)</translation>
    </message>
    <message>
        <source>People out by %1</source>
        <translation>%1 からの退出人数</translation>
    </message>
    <message>
        <source>People at %1</source>
        <translation>%1 の人数</translation>
    </message>
    <message>
        <source>As it is, at %1</source>
        <translation>現状のまま、%1 時点</translation>
    </message>
    <message>
        <source>what if</source>
        <translation>もしもの検討</translation>
    </message>
    <message>
        <source>%1 of %2 simulated crowds then stalled or met the time limit.</source>
        <translation>その後、%2 通りの群衆のうち %1 通りが停滞するか制限時間に達しました。</translation>
    </message>
    <message>
        <source>Differences, with 90% bands</source>
        <translation>違い (90% 区間付き)</translation>
    </message>
    <message>
        <source>Forecast density</source>
        <translation>予測密度</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Cover (%)</source>
        <translation>カバー率 (%)</translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation>誤差 (%)</translation>
    </message>
    <message>
        <source>T90 (%)</source>
        <translation>T90 (%)</translation>
    </message>
    <message>
        <source>Exits (%)</source>
        <translation>出口 (%)</translation>
    </message>
    <message>
        <source>Density (%)</source>
        <translation>密度 (%)</translation>
    </message>
    <message>
        <source>floor seen (%)</source>
        <translation>見える床 (%)</translation>
    </message>
    <message>
        <source>forecast error (%)</source>
        <translation>予測誤差 (%)</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>視界</translation>
    </message>
    <message>
        <source>Forecast for %1</source>
        <translation>%1 の予測</translation>
    </message>
    <message>
        <source>Estimate at %1</source>
        <translation>%1 の推定</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>真値</translation>
    </message>
    <message>
        <source>What each spot is worth watching</source>
        <translation>各地点を観測する価値</translation>
    </message>
    <message>
        <source>Best, but within the noise: %1</source>
        <translation>最良 (ただし誤差の範囲内): %1</translation>
    </message>
    <message>
        <source>Best: %1</source>
        <translation>最良: %1</translation>
    </message>
    <message>
        <source>The first truth, through each layout</source>
        <translation>各配置から見た最初の真値</translation>
    </message>
    <message>
        <source>times the demand</source>
        <translation>需要の倍率</translation>
    </message>
    <message>
        <source>people/s</source>
        <translation>人/秒</translation>
    </message>
    <message>
        <source>leave</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>come</source>
        <translation>到着</translation>
    </message>
    <message>
        <source>tipping point</source>
        <translation>限界点</translation>
    </message>
    <message>
        <source>people</source>
        <translation>人</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>場内</translation>
    </message>
    <message>
        <source>cannot get in</source>
        <translation>入場できない</translation>
    </message>
    <message>
        <source>people/m²</source>
        <translation>人/m²</translation>
    </message>
    <message>
        <source>time at or above (%)</source>
        <translation>この値以上の時間 (%)</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需要</translation>
    </message>
    <message>
        <source>%1, too full</source>
        <translation>%1 過密</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>whole floor</source>
        <translation>床全体</translation>
    </message>
    <message>
        <source>Each demand was kept up for %1, and its second half measured.</source>
        <translation>各需要を %1 の間続け、後半を計測しました。</translation>
    </message>
    <message>
        <source>What comes and what gets through</source>
        <translation>到着と通過</translation>
    </message>
    <message>
        <source>People at the end of each run</source>
        <translation>各実行の終了時の人数</translation>
    </message>
    <message>
        <source>Level of service, and the mean people/m²</source>
        <translation>サービス水準と平均密度 (人/m²)</translation>
    </message>
    <message>
        <source>Level of service</source>
        <translation>サービス水準</translation>
    </message>
    <message>
        <source>Mean speed in m/s, and as a share of the free speed</source>
        <translation>平均速度 (m/s) と自由歩行速度に対する割合</translation>
    </message>
    <message>
        <source>Density distribution: %1</source>
        <translation>密度の分布: %1</translation>
    </message>
    <message>
        <source>chance</source>
        <translation>確率</translation>
    </message>
    <message>
        <source>error, people/m²</source>
        <translation>誤差、人/m²</translation>
    </message>
    <message>
        <source>of the best spot</source>
        <translation>最良地点との比</translation>
    </message>
    <message>
        <source>of the most tracks</source>
        <translation>最多地点との比</translation>
    </message>
    <message>
        <source>level of service</source>
        <translation>サービス水準</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>比</translation>
    </message>
    <message>
        <source>fitting the waypoints</source>
        <translation>経由点の当てはめ</translation>
    </message>
    <message>
        <source>evolution, best to worst</source>
        <translation>進化計算 (最良～最悪)</translation>
    </message>
    <message>
        <source>round or generation</source>
        <translation>反復または世代</translation>
    </message>
    <message>
        <source>map distance × 1000</source>
        <translation>マップ距離 × 1000</translation>
    </message>
    <message>
        <source>result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>学習結果</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Map distance × 1000 (0 is best)</source>
        <translation>マップ距離 × 1000 (0 が最良)</translation>
    </message>
    <message>
        <source>Routes&apos; total variation (0 is best)</source>
        <translation>経路の全変動 (0 が最良)</translation>
    </message>
    <message>
        <source>Routes&apos; intersection (1 is best)</source>
        <translation>経路の一致度 (1 が最良)</translation>
    </message>
    <message>
        <source>Gaussians</source>
        <translation>ガウス分布の数</translation>
    </message>
    <message>
        <source>log-likelihood short of the best</source>
        <translation>最良との対数尤度の差</translation>
    </message>
    <message>
        <source>entrances</source>
        <translation>出入口</translation>
    </message>
    <message>
        <source>waypoints</source>
        <translation>経由点</translation>
    </message>
    <message>
        <source>learned from tracks</source>
        <translation>軌跡からの学習</translation>
    </message>
    <message>
        <source>%1 entrances, and %2 people a minute</source>
        <translation>出入口 %1 か所、毎分 %2 人</translation>
    </message>
    <message>
        <source>%1 entrances</source>
        <translation>出入口 %1 か所</translation>
    </message>
    <message>
        <source>From %1 tracks over %2, with a mean head count of %3.</source>
        <translation>%2 の間の軌跡 %1 本 (平均人数 %3 人) から学習しました。</translation>
    </message>
    <message>
        <source>Entrances, waypoints and links</source>
        <translation>出入口、経由点、接続</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>収束</translation>
    </message>
    <message>
        <source>Track density</source>
        <translation>軌跡の密度</translation>
    </message>
    <message>
        <source>People a minute, from each entrance (rows) to each other</source>
        <translation>各出入口 (行) からほかの出入口への毎分の人数</translation>
    </message>
    <message>
        <source>Its track map is %1 as far from the recording&apos;s as the baseline&apos;s, in which all trips are alike and take the shortest route.</source>
        <translation>軌跡マップと記録との距離は、すべての移動が同じ頻度で最短経路を通る基準モデルの %1 です。</translation>
    </message>
    <message>
        <source>Against the recording</source>
        <translation>記録との比較</translation>
    </message>
    <message>
        <source>How many Gaussians it takes</source>
        <translation>必要なガウス分布の数</translation>
    </message>
    <message>
        <source>Route choice</source>
        <translation>経路選択</translation>
    </message>
    <message>
        <source>α %1, β %2</source>
        <translation>α %1、β %2</translation>
    </message>
    <message>
        <source>+%1 more</source>
        <translation>ほか %1 件</translation>
    </message>
    <message>
        <source>exit %1</source>
        <translation>出口 %1</translation>
    </message>
    <message>
        <source>flow (people/s)</source>
        <translation>流量 (人/秒)</translation>
    </message>
    <message>
        <source>Flow through gates</source>
        <translation>ゲートの流量</translation>
    </message>
    <message>
        <source>density (people/m²)</source>
        <translation>密度 (人/m²)</translation>
    </message>
    <message>
        <source>speed (m/s)</source>
        <translation>速度 (m/s)</translation>
    </message>
    <message>
        <source>Density in zones</source>
        <translation>ゾーンの密度</translation>
    </message>
    <message>
        <source>Speed in zones</source>
        <translation>ゾーンの速度</translation>
    </message>
    <message>
        <source>Flow in zones</source>
        <translation>ゾーンの流量</translation>
    </message>
    <message>
        <source>flow (people/m/s)</source>
        <translation>流量 (人/m/秒)</translation>
    </message>
    <message>
        <source>Speed against density</source>
        <translation>密度と速度</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>T90 (min:s)</source>
        <translation>T90 (分:秒)</translation>
    </message>
    <message>
        <source>Flow (people/s)</source>
        <translation>流量 (人/秒)</translation>
    </message>
    <message>
        <source>Stalled (runs)</source>
        <translation>停滞 (回)</translation>
    </message>
    <message>
        <source>never</source>
        <translation>到達せず</translation>
    </message>
    <message>
        <source>walking models</source>
        <translation>歩行モデル</translation>
    </message>
    <message>
        <source>90% never got out</source>
        <translation>退出が 90% に達しませんでした</translation>
    </message>
    <message>
        <source>90% out between %1 and %2, by the model</source>
        <translation>90% の退出はモデルにより %1～%2</translation>
    </message>
    <message>
        <source>Times and flows, with 90% intervals</source>
        <translation>時間と流量 (90% 区間付き)</translation>
    </message>
    <message>
        <source>Trajectories of the first run</source>
        <translation>最初の実行の軌跡</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>作成</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>会場</translation>
    </message>
    <message>
        <source>exits %1, gates %2, spawn areas %3</source>
        <translation>出口 %1、ゲート %2、発生エリア %3</translation>
    </message>
    <message>
        <source>Walking</source>
        <translation>歩行</translation>
    </message>
    <message>
        <source>%1, at %2 m/s</source>
        <translation>%1、%2 m/s</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>time (min:s)</source>
        <translation>時刻 (分:秒)</translation>
    </message>
    <message>
        <source>estimate, 90% band</source>
        <translation>推定、90% 区間</translation>
    </message>
    <message>
        <source>%1, truth</source>
        <translation>%1、真値</translation>
    </message>
    <message>
        <source>truth</source>
        <translation>真値</translation>
    </message>
    <message>
        <source>people out</source>
        <translation>退出人数</translation>
    </message>
    <message>
        <source>%1, nearest exit</source>
        <translation>%1、最寄りの出口</translation>
    </message>
    <message>
        <source>forecast, 90% band</source>
        <translation>予測、90% 区間</translation>
    </message>
    <message>
        <source>nearest exit</source>
        <translation>最寄りの出口</translation>
    </message>
    <message>
        <source>recorded</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>people inside</source>
        <translation>場内の人数</translation>
    </message>
    <message>
        <source>estimate</source>
        <translation>推定</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>現状のまま</translation>
    </message>
    <message>
        <source>with the change</source>
        <translation>変更した場合</translation>
    </message>
    <message>
        <source>crowded</source>
        <translation>混雑</translation>
    </message>
    <message>
        <source>share of particles effective</source>
        <translation>有効な粒子の割合</translation>
    </message>
    <message>
        <source>misfit, in standard deviations</source>
        <translation>不適合度 (標準偏差)</translation>
    </message>
    <message>
        <source>share or misfit</source>
        <translation>割合または不適合度</translation>
    </message>
    <message>
        <source>unexplained above this</source>
        <translation>これより上は説明不能</translation>
    </message>
    <message>
        <source>Camera counts</source>
        <translation>カメラの計数</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>ばらつき</translation>
    </message>
    <message>
        <source>Chance of %1 people/m² or more</source>
        <translation>%1 人/m² 以上になる確率</translation>
    </message>
    <message>
        <source>%1, ahead</source>
        <translation>%1 (予測)</translation>
    </message>
    <message>
        <source>People have their exit&apos;s colour, or grey if it is not known.</source>
        <translation>人は向かう出口の色で、不明なら灰色で示します。</translation>
    </message>
    <message>
        <source>Hatched floor is not observed.</source>
        <translation>斜線の床は観測されていません。</translation>
    </message>
    <message>
        <source>No simulated crowd explains the latest counts, so do not rely on this forecast.</source>
        <translation>最新の計数を説明できる群衆がありません。この予測は信頼しないでください。</translation>
    </message>
    <message>
        <source>From the counts up to %1. Ranges are 90% bands.</source>
        <translation>%1 までの計数に基づきます。範囲は 90% 区間です。</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>観測</translation>
    </message>
    <message>
        <source>a simulated truth</source>
        <translation>模擬の真値</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルタ</translation>
    </message>
    <message>
        <source>%1 method, %2 particles</source>
        <translation>%1の手法、粒子数 %2</translation>
    </message>
    <message>
        <source>the paper&apos;s</source>
        <translation>論文</translation>
    </message>
    <message>
        <source>default</source>
        <translation>標準</translation>
    </message>
    <message>
        <source>90% out at %1</source>
        <translation>90% の退出は %1</translation>
    </message>
    <message>
        <source>%1 people/m²: %2</source>
        <translation>%1 人/m²: %2</translation>
    </message>
    <message>
        <source>Exit %1</source>
        <translation>出口 %1</translation>
    </message>
    <message>
        <source>%1 people (%2 to %3)</source>
        <translation>%1 人 (%2～%3)</translation>
    </message>
    <message>
        <source>In %2, %1 people (%3 to %4)</source>
        <translation>%2 後に %1 人 (%3～%4)</translation>
    </message>
    <message>
        <source>90% not out by %1</source>
        <translation>%1 までに 90% は退出しません</translation>
    </message>
    <message>
        <source>%1 likely, at %2</source>
        <translation>確率 %1、%2</translation>
    </message>
    <message>
        <source>not expected</source>
        <translation>見込みなし</translation>
    </message>
    <message>
        <source>forecast</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>simulation</source>
        <translation>シミュレーション</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>マップ</translation>
    </message>
    <message>
        <source>Maps at several times</source>
        <translation>複数時刻のマップ</translation>
    </message>
    <message>
        <source>People out, by exit</source>
        <translation>出口別の退出人数</translation>
    </message>
    <message>
        <source>The filter&apos;s health</source>
        <translation>フィルタの状態</translation>
    </message>
    <message>
        <source>The zones&apos; forecast</source>
        <translation>ゾーンの予測</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>実行回数</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>ケース</translation>
    </message>
    <message>
        <source>Most through %1</source>
        <translation>%1 が最多</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>最速</translation>
    </message>
    <message>
        <source>Slowest</source>
        <translation>最遅</translation>
    </message>
    <message>
        <source>Nine in ten of %1 runs lie in that range.</source>
        <translation>%1 回の実行の 9 割がこの範囲に入ります。</translation>
    </message>
    <message>
        <source>%1 stalled or met the time limit.</source>
        <translation>%1 回は停滞するか制限時間に達しました。</translation>
    </message>
    <message>
        <source>When 90% are out</source>
        <translation>90% が退出する時刻</translation>
    </message>
    <message>
        <source>people through the exit</source>
        <translation>出口を通った人数</translation>
    </message>
    <message>
        <source>Extreme cases</source>
        <translation>極端なケース</translation>
    </message>
    <message>
        <source>&amp;System Colours</source>
        <translation>システムの配色(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>ダーク(&amp;D)</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>言語(&amp;G)</translation>
    </message>
    <message>
        <source>The language will change when Throng next starts.</source>
        <translation>言語は Throng の次回起動時に切り替わります。</translation>
    </message>
    <message>
        <source>The System&apos;s</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Liking for %1</source>
        <translation>%1 の選好</translation>
    </message>
    <message>
        <source>Pull of the nearest exit</source>
        <translation>最寄り出口への傾向</translation>
    </message>
    <message>
        <source>Share who have set off</source>
        <translation>出発済みの割合</translation>
    </message>
    <message>
        <source>Walking pace</source>
        <translation>歩行ペース</translation>
    </message>
    <message>
        <source>Flow through doors</source>
        <translation>扉の流量</translation>
    </message>
    <message>
        <source>Flow at %1</source>
        <translation>%1 の流量</translation>
    </message>
    <message>
        <source>Rate of arrivals</source>
        <translation>到着率</translation>
    </message>
    <message>
        <source>Arrivals at %1</source>
        <translation>%1 への到着</translation>
    </message>
    <message>
        <source>Head count of %1</source>
        <translation>%1 の人数</translation>
    </message>
    <message>
        <source>Size of bursts</source>
        <translation>一斉到着の規模</translation>
    </message>
    <message>
        <source>%1, burst%2: size</source>
        <translation>%1 一斉到着%2: 規模</translation>
    </message>
    <message>
        <source>Delay of bursts</source>
        <translation>一斉到着の遅れ</translation>
    </message>
    <message>
        <source>%1, burst%2: delay</source>
        <translation>%1 一斉到着%2: 遅れ</translation>
    </message>
    <message>
        <source>Time to set off</source>
        <translation>出発までの時間</translation>
    </message>
    <message>
        <source>Spread of setting off</source>
        <translation>出発のばらつき</translation>
    </message>
    <message>
        <source>Symmetry of setting off</source>
        <translation>出発分布の対称性</translation>
    </message>
    <message>
        <source>Time to set off in %1</source>
        <translation>%1 の出発時間</translation>
    </message>
    <message>
        <source>Share in a second wave</source>
        <translation>第2波の割合</translation>
    </message>
    <message>
        <source>Delay of a second wave</source>
        <translation>第2波の遅れ</translation>
    </message>
    <message>
        <source>Spacing in queues</source>
        <translation>待ち行列の間隔</translation>
    </message>
    <message>
        <source>Flow, last over first</source>
        <translation>流量（終盤÷序盤）</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>prior</source>
        <translation>事前分布</translation>
    </message>
    <message>
        <source>sensors tell nothing</source>
        <translation>センサーでは不明</translation>
    </message>
    <message>
        <source>misfit</source>
        <translation>不適合度</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <source>Densest near %1, at about %2: %3 people/m²</source>
        <translation>最も混むのは %1 付近、%2 ごろ: %3 人/m²</translation>
    </message>
    <message>
        <source>%1 is %2 of what was stated</source>
        <translation>%1 は設定値の %2</translation>
    </message>
    <message>
        <source>The readings differ from the scenario: %1. Check its numbers.</source>
        <translation>観測値がシナリオと異なります: %1。シナリオの人数を確認してください。</translation>
    </message>
    <message>
        <source>What the sensors tell of the causes</source>
        <translation>センサーからわかる要因</translation>
    </message>
    <message>
        <source>Share who skirt a queue</source>
        <translation>行列を回り込む割合</translation>
    </message>
    <message>
        <source>Share who change queues</source>
        <translation>行列を替える人の割合</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>検証</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>A model that fails validation is wrong about real flows, and is no second opinion.</source>
        <translation>検証に合格しないモデルは実際の流量を再現できず、第二の意見にはなりません。</translation>
    </message>
    <message>
        <source>Rate of gates</source>
        <translation>ゲートの処理率</translation>
    </message>
    <message>
        <source>Rate of %1</source>
        <translation>%1 の処理率</translation>
    </message>
    <message>
        <source>The whole building</source>
        <translation>建物全体</translation>
    </message>
    <message>
        <source>all sensors</source>
        <translation>すべてのセンサー</translation>
    </message>
    <message>
        <source>other sensors</source>
        <translation>その他のセンサー</translation>
    </message>
    <message>
        <source>no sensors</source>
        <translation>センサーなし</translation>
    </message>
    <message>
        <source>camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>ideal camera</source>
        <translation>理想カメラ</translation>
    </message>
    <message>
        <source>wide camera</source>
        <translation>広角カメラ</translation>
    </message>
    <message>
        <source>long camera</source>
        <translation>望遠カメラ</translation>
    </message>
    <message>
        <source>overhead sensor</source>
        <translation>天井センサー</translation>
    </message>
    <message>
        <source>door counter</source>
        <translation>ドアカウンター</translation>
    </message>
    <message>
        <source>zone counter</source>
        <translation>ゾーンカウンター</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>alone</source>
        <translation>単独</translation>
    </message>
    <message>
        <source>%1/m²</source>
        <translation>%1/m²</translation>
    </message>
    <message>
        <source>counted, of 1 person/m²</source>
        <translation>計数率（1 人/m²）</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>Score (%)</source>
        <translation>スコア (%)</translation>
    </message>
    <message>
        <source>Bands held (%)</source>
        <translation>区間の的中 (%)</translation>
    </message>
    <message>
        <source>interval score (%)</source>
        <translation>区間スコア (%)</translation>
    </message>
    <message>
        <source>T90</source>
        <translation>T90</translation>
    </message>
    <message>
        <source>the density in %1, up to %2 ahead</source>
        <translation>%2 先までの %1 の密度</translation>
    </message>
    <message>
        <source>the head count, up to %1 ahead</source>
        <translation>%1 先までの人数</translation>
    </message>
    <message>
        <source>For %1, its score is %2 and its bands held %3 of the time.</source>
        <translation>%1 についてのスコアは %2、区間の的中率は %3 です。</translation>
    </message>
    <message>
        <source>Its error is %1.</source>
        <translation>誤差は %1 です。</translation>
    </message>
    <message>
        <source>It sees %1 of the floor. Truths: %2. Observed: %3. Particles: %4.</source>
        <translation>床の %1 が見えます。真値: %2、観測: %3、粒子: %4。</translation>
    </message>
    <message>
        <source>The best spot alone takes %1 off the forecast&apos;s error.</source>
        <translation>最良の地点だけで予測誤差が %1 減ります。</translation>
    </message>
    <message>
        <source>sensor layouts</source>
        <translation>センサー配置</translation>
    </message>
    <message>
        <source>Scores and errors, with 90% intervals. Lower is better; = marks a tie</source>
        <translation>スコアと誤差（90% 区間付き）。小さいほど良く、= は同順位</translation>
    </message>
    <message>
        <source>Cover against score</source>
        <translation>カバー率とスコア</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>expected error (%)</source>
        <translation>予想される誤差 (%)</translation>
    </message>
    <message>
        <source>within the budget</source>
        <translation>予算内</translation>
    </message>
    <message>
        <source>beyond it</source>
        <translation>予算超過</translation>
    </message>
    <message>
        <source>one more sensor stops paying</source>
        <translation>これ以上の追加は効果が小さい</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>センサー</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>階</translation>
    </message>
    <message>
        <source>Place (m)</source>
        <translation>位置 (m)</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>高さ (m)</translation>
    </message>
    <message>
        <source>Heading (°)</source>
        <translation>向き (°)</translation>
    </message>
    <message>
        <source>Tilt (°)</source>
        <translation>俯角 (°)</translation>
    </message>
    <message>
        <source>Lens (°)</source>
        <translation>画角 (°)</translation>
    </message>
    <message>
        <source>Pixels a metre</source>
        <translation>画素/m</translation>
    </message>
    <message>
        <source>Error if it fails (%)</source>
        <translation>故障時の誤差 (%)</translation>
    </message>
    <message>
        <source>Error against cost, as the search expects it</source>
        <translation>探索による費用と誤差の見込み</translation>
    </message>
    <message>
        <source>Plan of %1</source>
        <translation>%1 の平面図</translation>
    </message>
    <message>
        <source>Schedule of %1</source>
        <translation>%1 の機器一覧</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 時間</translation>
    </message>
    <message>
        <source>%1 people/m²</source>
        <translation>%1 人/m²</translation>
    </message>
    <message>
        <source>%1 people</source>
        <translation>%1 人</translation>
    </message>
    <message>
        <source>easing: %1 is no longer expected</source>
        <translation>緩和中: %1 には達しない見込み</translation>
    </message>
    <message>
        <source>%1 or more now (%2 likely)</source>
        <translation>現在 %1 以上 (確率 %2)</translation>
    </message>
    <message>
        <source>working</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>counts nobody</source>
        <translation>0 人が継続</translation>
    </message>
    <message>
        <source>wrong clock</source>
        <translation>時計のずれ</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>無通信</translation>
    </message>
    <message>
        <source>frozen</source>
        <translation>値が固定</translation>
    </message>
    <message>
        <source>impossible counts</source>
        <translation>あり得ない値</translation>
    </message>
    <message>
        <source>not tied</source>
        <translation>対応付けなし</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>警報</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>確率</translation>
    </message>
    <message>
        <source>raised</source>
        <translation>発報</translation>
    </message>
    <message>
        <source>cleared</source>
        <translation>解除</translation>
    </message>
    <message>
        <source>The latest alerts</source>
        <translation>最近の警報</translation>
    </message>
    <message>
        <source>straight line</source>
        <translation>直線予測</translation>
    </message>
    <message>
        <source>people in %1 s</source>
        <translation>%1 秒間の人数</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>的中</translation>
    </message>
    <message>
        <source>Misses</source>
        <translation>見逃し</translation>
    </message>
    <message>
        <source>False alarms</source>
        <translation>誤報</translation>
    </message>
    <message>
        <source>Warning time</source>
        <translation>予告時間</translation>
    </message>
    <message>
        <source>%1 forecasts of counters&apos; counts. Their 90% bands held %2.</source>
        <translation>カウンター人数の予測 %1 件。90% 区間の的中率は %2 でした。</translation>
    </message>
    <message>
        <source>People past the counters</source>
        <translation>カウンターの通過人数</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>警報</translation>
    </message>
    <message>
        <source>From %1: %2.</source>
        <translation>%1 から: %2。</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>もしもの検討</translation>
    </message>
    <message>
        <source>Not live: a recording, %1 in</source>
        <translation>ライブではありません: 記録 (開始から %1)</translation>
    </message>
    <message>
        <source>Not live: a simulation, %1 in</source>
        <translation>ライブではありません: シミュレーション (開始から %1)</translation>
    </message>
    <message>
        <source>Live, data %1 old</source>
        <translation>ライブ: %1前のデータ</translation>
    </message>
    <message>
        <source>No connection. What is shown is %1 old.</source>
        <translation>接続が切れています。表示は %1前のものです。</translation>
    </message>
    <message>
        <source>No data. What is shown is %1 old.</source>
        <translation>データが届いていません。表示は %1前のものです。</translation>
    </message>
    <message>
        <source>Sensors that are not used: %1</source>
        <translation>使用していないセンサー: %1</translation>
    </message>
    <message>
        <source>Silent cameras: %1</source>
        <translation>無通信のカメラ: %1</translation>
    </message>
    <message>
        <source>%1 to %2 in %3</source>
        <translation>%3後は %1～%2 人</translation>
    </message>
    <message>
        <source>90% out in %1 to %2</source>
        <translation>90% の退出まで %1～%2</translation>
    </message>
    <message>
        <source>%1 within %2</source>
        <translation>%2以内に %1</translation>
    </message>
    <message>
        <source>Waiting for the first counts…</source>
        <translation>最初の計数を待っています...</translation>
    </message>
    <message>
        <source>Looking ahead…</source>
        <translation>予測しています...</translation>
    </message>
    <message>
        <source>No alerts are set up</source>
        <translation>警報は設定されていません</translation>
    </message>
    <message>
        <source>No alert</source>
        <translation>警報なし</translation>
    </message>
    <message>
        <source>The counts don&apos;t fit the model. Do not rely on this forecast.</source>
        <translation>計測値がモデルと合いません。この予測は信頼できません。</translation>
    </message>
    <message>
        <source>reaches %1 in about %2 (%3 likely)</source>
        <translation>約 %2後に %1に到達 (確率 %3)</translation>
    </message>
    <message>
        <source>Catching up. What is shown is %1 old.</source>
        <translation>処理が遅れています。表示は %1前のものです。</translation>
    </message>
    <message>
        <source>Not up to date</source>
        <translation>最新ではありません</translation>
    </message>
    <message>
        <source>About %1 people now</source>
        <translation>現在 約 %1 人</translation>
    </message>
</context>
<context>
    <name>throng::AnswerPanel</name>
    <message>
        <source> /m²</source>
        <translation> 人/m²</translation>
    </message>
    <message>
        <source>Crowded from</source>
        <translation>混雑の基準</translation>
    </message>
    <message>
        <source>Waiting for the first counts…</source>
        <translation>最初の計数を待っています...</translation>
    </message>
    <message>
        <source>Preparing the crowds…</source>
        <translation>群衆を準備しています...</translation>
    </message>
    <message>
        <source>This cannot be forecast yet</source>
        <translation>まだ予測できません</translation>
    </message>
    <message>
        <source>Stopped before its first forecast</source>
        <translation>最初の予測の前に停止しました</translation>
    </message>
    <message>
        <source>Looking ahead…</source>
        <translation>予測しています...</translation>
    </message>
    <message>
        <source>One simulated crowd, with no forecast</source>
        <translation>シミュレーション 1 回分 (予測なし)</translation>
    </message>
    <message>
        <source>Live: the newest data is %1 old</source>
        <translation>ライブ: 最新データは %1 前</translation>
    </message>
    <message>
        <source>From the counts up to %1</source>
        <translation>%1 までの計数から</translation>
    </message>
    <message>
        <source>From %1 of counts</source>
        <translation>%1 の間の計数から</translation>
    </message>
    <message>
        <source>Before any movement is seen</source>
        <translation>動きを観測する前</translation>
    </message>
    <message>
        <source>truth %1</source>
        <translation>真値 %1</translation>
    </message>
    <message>
        <source>recorded %1</source>
        <translation>記録 %1</translation>
    </message>
    <message>
        <source>%1 of %2 particles effective</source>
        <translation>有効粒子 %1 / %2</translation>
    </message>
    <message>
        <source>misfit %1</source>
        <translation>不適合度 %1</translation>
    </message>
    <message>
        <source>%1 rows passed over</source>
        <translation>%1 行を読み飛ばし</translation>
    </message>
    <message>
        <source>keeping up with %1× real time at most</source>
        <translation>追従できるのは最大 %1 倍速</translation>
    </message>
    <message>
        <source>making the final forecast…</source>
        <translation>最終予測を計算中...</translation>
    </message>
    <message>
        <source>No simulated crowd explains the latest counts, so do not rely on this forecast. Check the layout, the arrivals and the cameras.</source>
        <translation>最新の計数を説明できる群衆がありません。この予測は信頼せず、図面、到着、カメラを確認してください。</translation>
    </message>
    <message>
        <source>%1 of %2 simulated crowds stalled or met the time limit, so the real time may be longer.</source>
        <translation>%2 通りの群衆のうち %1 通りが停滞するか制限時間に達しました。実際の時間はもっと長い可能性があります。</translation>
    </message>
    <message>
        <source>No counts have come for %1. The forecast is as old.</source>
        <translation>%1 の間、計数が届いていません。予測も同じだけ古くなっています。</translation>
    </message>
    <message>
        <source>Cameras that have gone silent: %1. What they saw counts as unseen.</source>
        <translation>応答のないカメラが %1 台あります。その視界は未観測として扱います。</translation>
    </message>
    <message>
        <source>%1 of %2 sensors in use…</source>
        <translation>センサー %2 台中 %1 台を使用中…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The broker cannot be reached. Throng keeps trying.</source>
        <translation>ブローカーに接続できません。再接続を続けています。</translation>
    </message>
    <message>
        <source>Sensors that are not used: %1</source>
        <translation>使用していないセンサー: %1</translation>
    </message>
    <message>
        <source>Catching up. What is shown is %1 old.</source>
        <translation>処理が遅れています。表示は %1前のものです。</translation>
    </message>
</context>
<context>
    <name>throng::AnswerTiles</name>
    <message>
        <source>%1 people</source>
        <translation>%1 人</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>%1 likely</source>
        <translation>確率 %1</translation>
    </message>
    <message>
        <source>up to %1 people/m²</source>
        <translation>最大 %1 人/m²</translation>
    </message>
    <message>
        <source>Draw zones in Edit, to see which may get crowded.</source>
        <translation>「編集」でゾーンを描くと、混雑しそうな場所がわかります。</translation>
    </message>
    <message>
        <source>+%1 more</source>
        <translation>ほか %1 件</translation>
    </message>
</context>
<context>
    <name>throng::BacktestPage</name>
    <message>
        <source>Backtest</source>
        <translation>バックテスト</translation>
    </message>
    <message>
        <source>Forecasts a recording again and again, each time from its past alone, and scores the forecasts beside two that need no model: the last frame, and the last minute&apos;s mean. It tells whether Throng is any good at your venue.</source>
        <translation>記録を過去のデータだけから繰り返し予測し、モデルの要らない 2 つの予測 (直前のフレーム、直前 1 分の平均) と並べて評価します。お使いの会場で Throng が役に立つかがわかります。</translation>
    </message>
    <message>
        <source>Choose a recording…</source>
        <translation>記録を選択...</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>&amp;Look ahead</source>
        <translation>予測時間(&amp;L)</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Eve&amp;ry</source>
        <translation>間隔(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Particles</source>
        <translation>粒子数(&amp;P)</translation>
    </message>
    <message>
        <source>See&amp;d</source>
        <translation>シード(&amp;D)</translation>
    </message>
    <message>
        <source>The forecast&apos;s error beside a straight line&apos;s, and how often its bands held</source>
        <translation>予測と直線予測の誤差、および区間の的中率</translation>
    </message>
    <message>
        <source>Each alert&apos;s hits, misses, false alarms and warning time</source>
        <translation>各警報の的中、見逃し、誤報、予告時間</translation>
    </message>
</context>
<context>
    <name>throng::BranchDialog</name>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>What If, From Now</source>
        <translation>今から変更したら</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉鎖する</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開放する</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>誘導する</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>対策</translation>
    </message>
    <message>
        <source>Gate or exit</source>
        <translation>ゲートまたは出口</translation>
    </message>
    <message>
        <source>% of those bound for</source>
        <translation>% の人を、目的地</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>から %1 へ</translation>
    </message>
    <message>
        <source>What if, from now</source>
        <translation>今から変更したら</translation>
    </message>
    <message>
        <source>Forecasts the crowd as it now stands twice, with your change and without. People go round a gate that is closed, and leave a closed exit for the nearest other. An exit that is opened takes all who are nearer to it than to their own.</source>
        <translation>現在の群衆を、変更ありと変更なしの 2 通りで予測します。人は閉鎖されたゲートを迂回し、閉鎖された出口からは最寄りの別の出口へ向かいます。開放された出口には、元の出口よりそこに近い人が全員向かいます。</translation>
    </message>
    <message>
        <source>exit %1</source>
        <translation>出口 %1</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>比較しています...</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>逆転</translation>
    </message>
    <message>
        <source>every %1</source>
        <translation>すべての %1</translation>
    </message>
    <message>
        <source>Hold back</source>
        <translation>待機させる</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Get people out soonest</source>
        <translation>退出を最も早くする</translation>
    </message>
    <message>
        <source>Keep the peak density lowest</source>
        <translation>最大密度を最も低くする</translation>
    </message>
    <message>
        <source>What to aim at</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>Advise me</source>
        <translation>対策を探す</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>探索中…</translation>
    </message>
    <message>
        <source>%1. %2. %3</source>
        <translation>%1. %2。%3</translation>
    </message>
</context>
<context>
    <name>throng::BrokerDialog</name>
    <message>
        <source>Connect to see what is arriving.</source>
        <translation>接続すると、届いているデータが表示されます。</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>最新の値</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>計測対象</translation>
    </message>
    <message>
        <source>Its directions</source>
        <translation>方向の扱い</translation>
    </message>
    <message>
        <source>Observe a Broker</source>
        <translation>ブローカーから観測</translation>
    </message>
    <message>
        <source>Password, which is never saved</source>
        <translation>パスワード (保存されません)</translation>
    </message>
    <message>
        <source>For mqtts, where the system&apos;s own don&apos;t do</source>
        <translation>mqtts 用 (システムの証明書で足りない場合)</translation>
    </message>
    <message>
        <source>A topic for forecasts and alerts, if any</source>
        <translation>予測と警報を送るトピック (任意)</translation>
    </message>
    <message>
        <source>A folder from which a restart goes on, if any</source>
        <translation>再起動時に続きから始めるためのフォルダー (任意)</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>User</source>
        <translation>ユーザー</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>証明書</translation>
    </message>
    <message>
        <source>Publish under</source>
        <translation>送信先</translation>
    </message>
    <message>
        <source>Keep the run in</source>
        <translation>実行の保存先</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>接続中…</translation>
    </message>
    <message>
        <source>Connected. Readings so far: %1.</source>
        <translation>接続済み。これまでの計測値: %1 件。</translation>
    </message>
    <message>
        <source>The broker cannot be reached. Throng keeps trying.</source>
        <translation>ブローカーに接続できません。再接続を続けています。</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Use this broker</source>
        <translation>このブローカーを使う</translation>
    </message>
</context>
<context>
    <name>throng::CameraPane</name>
    <message>
        <source>Forget Them</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>What it would see of one person to each square metre. Those whom it misses are orange.</source>
        <translation>1 m² に 1 人いるときの見え方です。見落とされる人はオレンジ色で示します。</translation>
    </message>
    <message>
        <source>Control Points…</source>
        <translation>基準点…</translation>
    </message>
    <message>
        <source>Match a frame of its video with the plan, to read a detector&apos;s boxes.</source>
        <translation>検出枠を読み込むために、動画の 1 フレームを平面図に対応付けます。</translation>
    </message>
    <message>
        <source>Change Control Points</source>
        <translation>基準点を変更</translation>
    </message>
    <message>
        <source>Sees the floor from %1 to %2 m</source>
        <translation>%1〜%2 m の床が見えます</translation>
    </message>
    <message>
        <source>Sees no floor straight ahead</source>
        <translation>正面には床が見えません</translation>
    </message>
</context>
<context>
    <name>throng::CameraStudyPage</name>
    <message>
        <source>&amp;Truths</source>
        <translation>真値の数(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Particles</source>
        <translation>粒子数(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Observe until</source>
        <translation>観測の終了(&amp;O)</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>half of T90</source>
        <translation>T90 の半分</translation>
    </message>
    <message>
        <source>First see&amp;d</source>
        <translation>最初のシード(&amp;D)</translation>
    </message>
    <message>
        <source>T90</source>
        <translation>T90</translation>
    </message>
    <message>
        <source>Crowding in zones</source>
        <translation>ゾーンの混雑</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>ゾーン</translation>
    </message>
    <message>
        <source>&amp;Aim at</source>
        <translation>目的(&amp;A)</translation>
    </message>
    <message>
        <source>The head count</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>All zones</source>
        <translation>すべてのゾーン</translation>
    </message>
    <message>
        <source>two minutes</source>
        <translation>2 分</translation>
    </message>
</context>
<context>
    <name>throng::Canvas</name>
    <message>
        <source>Plan</source>
        <translation>図面</translation>
    </message>
    <message>
        <source>x %1, y %2  ·  grid %3 m</source>
        <translation>x %1、y %2  ·  グリッド %3 m</translation>
    </message>
</context>
<context>
    <name>throng::CapacityPage</name>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Keeps the scenario&apos;s arrivals coming at 1 to 11 times their rate, and finds where more come than can leave. It measures the whole floor, and each zone that you have drawn in Edit.</source>
        <translation>シナリオの到着を 1～11 倍の率で続け、来る人が出られる人を上回る点を求めます。床全体と、「編集」で描いた各ゾーンを計測します。</translation>
    </message>
    <message>
        <source>See&amp;d</source>
        <translation>シード(&amp;D)</translation>
    </message>
    <message>
        <source>The demand at which the venue stops coping</source>
        <translation>会場が処理しきれなくなる需要</translation>
    </message>
    <message>
        <source>Flow, density and delay against demand, for each zone</source>
        <translation>ゾーンごとの、需要に対する流量、密度、遅れ</translation>
    </message>
</context>
<context>
    <name>throng::ChartPanel</name>
    <message>
        <source>People out, by exit</source>
        <translation>出口別の退出人数</translation>
    </message>
    <message>
        <source>Zones and gates…</source>
        <translation>ゾーンとゲート...</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>The filter&apos;s health</source>
        <translation>フィルタの状態</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>What the sensors tell</source>
        <translation>センサーからわかること</translation>
    </message>
    <message>
        <source>All causes</source>
        <translation>すべての要因</translation>
    </message>
    <message>
        <source>The cause to show</source>
        <translation>表示する要因</translation>
    </message>
    <message>
        <source>Exits</source>
        <translation>出口</translation>
    </message>
    <message>
        <source>Queues</source>
        <translation>行列</translation>
    </message>
    <message>
        <source>Waiting times</source>
        <translation>待ち時間</translation>
    </message>
    <message>
        <source>The quantity to show</source>
        <translation>表示する量</translation>
    </message>
    <message>
        <source>Queue ahead, by zone</source>
        <translation>ゾーン別の行列の予測</translation>
    </message>
    <message>
        <source>people queueing</source>
        <translation>行列の人数</translation>
    </message>
    <message>
        <source>Waiting time ahead, by zone</source>
        <translation>ゾーン別の待ち時間の予測</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
</context>
<context>
    <name>throng::CompareCamerasPage</name>
    <message>
        <source>Layouts</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Forecast through %1</source>
        <translation>%1 で予測</translation>
    </message>
    <message>
        <source>Compare sensors</source>
        <translation>センサーを比較</translation>
    </message>
    <message>
        <source>Forecasts the same simulated crowds through each layout, with the whole floor seen, and with nothing seen. It ranks them by how narrow their bands are, and how often those hold.</source>
        <translation>同じ模擬群衆を、各配置、床全体の観測、観測なしで予測します。区間の狭さと的中率で順位を付けます。</translation>
    </message>
    <message>
        <source>A ranking of the layouts by forecast error, beside no sensors at all</source>
        <translation>予測誤差による配置の順位 (センサーなしとの比較)</translation>
    </message>
    <message>
        <source>A map of what each sees, and a schedule for the installer</source>
        <translation>各配置の視野の地図と、施工者向けの一覧</translation>
    </message>
</context>
<context>
    <name>throng::EditorPage</name>
    <message>
        <source>To the grid</source>
        <translation>グリッド</translation>
    </message>
    <message>
        <source>To corners</source>
        <translation>頂点</translation>
    </message>
    <message>
        <source>To edges</source>
        <translation>辺</translation>
    </message>
    <message>
        <source>To angles of 15°</source>
        <translation>15° 刻みの角度</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>スナップ</translation>
    </message>
    <message>
        <source>Ways</source>
        <translation>経路</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>距離</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体表示</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>実行</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>複製(&amp;U)</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Hide or Show</source>
        <translation>表示／非表示(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Lock or Unlock</source>
        <translation>ロック／解除(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Origins and Destinations…</source>
        <translation>出発地と目的地(&amp;O)...</translation>
    </message>
    <message>
        <source>&amp;Background Image…</source>
        <translation>背景画像(&amp;B)...</translation>
    </message>
    <message>
        <source>Background Image</source>
        <translation>背景画像</translation>
    </message>
    <message>
        <source>&amp;Scale the Image</source>
        <translation>画像の縮尺を設定(&amp;S)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>拡大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>Cannot Open</source>
        <translation>開けません</translation>
    </message>
    <message>
        <source>%1 is not an image that can be read. Save it as PNG or JPEG.</source>
        <translation>%1 は読み込める画像ではありません。PNG か JPEG で保存してください。</translation>
    </message>
    <message>
        <source>Add Image</source>
        <translation>画像の追加</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Cannot Paste</source>
        <translation>貼り付けできません</translation>
    </message>
    <message>
        <source>The clipboard holds no elements of a plan.</source>
        <translation>クリップボードに図面の要素がありません。</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif)</source>
        <translation>画像 (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif)</translation>
    </message>
</context>
<context>
    <name>throng::ElementList</name>
    <message>
        <source>Elements</source>
        <translation>要素</translation>
    </message>
    <message>
        <source>Show or hide</source>
        <translation>表示／非表示</translation>
    </message>
    <message>
        <source>Lock or unlock</source>
        <translation>ロック／解除</translation>
    </message>
</context>
<context>
    <name>throng::ExportDialog</name>
    <message>
        <source>Save the Report</source>
        <translation>レポートの保存</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation>保存できません</translation>
    </message>
    <message>
        <source>Export a Figure</source>
        <translation>図の書き出し</translation>
    </message>
    <message>
        <source>One or several, such as 1:40, 3:20</source>
        <translation>1:40, 3:20 のように 1 つまたは複数</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>To fit</source>
        <translation>自動</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> dpi</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>PNG 画像</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 図形</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>PDF 図形</translation>
    </message>
    <message>
        <source>CSV of its numbers</source>
        <translation>数値の CSV</translation>
    </message>
    <message>
        <source>MP4 video</source>
        <translation>MP4 動画</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>1 段幅</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>2 段幅</translation>
    </message>
    <message>
        <source>&amp;Figure</source>
        <translation>図(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Times</source>
        <translation>時刻(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>幅(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>高さ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Resolution</source>
        <translation>解像度(&amp;R)</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>形式(&amp;O)</translation>
    </message>
    <message>
        <source>Save the Whole Re&amp;port…</source>
        <translation>レポート全体を保存(&amp;P)...</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>コピーしました</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)...</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>Save the Figure</source>
        <translation>図の保存</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>Cannot Export</source>
        <translation>書き出せません</translation>
    </message>
    <message>
        <source>GeoJSON of its cells</source>
        <translation>セルの GeoJSON</translation>
    </message>
</context>
<context>
    <name>throng::FigureCard</name>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
</context>
<context>
    <name>throng::FileCommands</name>
    <message>
        <source>Cannot Open</source>
        <translation>開けません</translation>
    </message>
    <message>
        <source>No copy is being kept against a crash. %1</source>
        <translation>異常終了に備えたコピーを保存できていません。%1</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>未保存の変更</translation>
    </message>
    <message>
        <source>Save the changes to this scenario?</source>
        <translation>このシナリオへの変更を保存しますか。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Scenarios and runs (*.throng run.json);;All files (*)</source>
        <translation>シナリオと実行結果 (*.throng run.json);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>名前を付けて保存</translation>
    </message>
    <message>
        <source>Scenarios (*.throng)</source>
        <translation>シナリオ (*.throng)</translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation>保存できません</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>Export the Floor</source>
        <translation>床の書き出し</translation>
    </message>
    <message>
        <source>Well-known text (*.wkt)</source>
        <translation>WKT 形式 (*.wkt)</translation>
    </message>
    <message>
        <source>Save the Run as a Folder</source>
        <translation>実行結果をフォルダーに保存</translation>
    </message>
    <message>
        <source>Save the Study as a Folder</source>
        <translation>解析をフォルダーに保存</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>未保存の作業</translation>
    </message>
    <message>
        <source>Throng ended before changes to %1 were saved.</source>
        <translation>%1 への変更を保存する前に Throng が終了しました。</translation>
    </message>
    <message>
        <source>a new scenario</source>
        <translation>新しいシナリオ</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>後で</translation>
    </message>
    <message>
        <source>Import a Plan or a Map</source>
        <translation>図面・地図の取り込み</translation>
    </message>
    <message>
        <source>Drawings and maps (*.dxf *.wkt *.geojson *.json *.gpkg *.shp *.csv *.scenario);;All files (*)</source>
        <translation>図面と地図 (*.dxf *.wkt *.geojson *.json *.gpkg *.shp *.csv *.scenario);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Export as a Map</source>
        <translation>地図として書き出す</translation>
    </message>
</context>
<context>
    <name>throng::FlowDialog</name>
    <message>
        <source>Origins and Destinations</source>
        <translation>出発地と目的地</translation>
    </message>
    <message>
        <source>Steady arrivals in people a minute, from each spawn area (rows) to each exit.</source>
        <translation>各発生エリア (行) から各出口への定常的な到着 (毎分の人数) です。</translation>
    </message>
    <message>
        <source>Change Flow</source>
        <translation>流量の変更</translation>
    </message>
</context>
<context>
    <name>throng::ForecastPage</name>
    <message>
        <source>Run</source>
        <translation>実行</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>1 秒進む</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>What if…</source>
        <translation>もしも…</translation>
    </message>
    <message>
        <source>%1× real time</source>
        <translation>%1 倍速</translation>
    </message>
    <message>
        <source>Flat out</source>
        <translation>最高速</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>再生速度</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Advice…</source>
        <translation>対策…</translation>
    </message>
    <message>
        <source>Wall view</source>
        <translation>大画面表示</translation>
    </message>
    <message>
        <source>Declare shut</source>
        <translation>閉鎖を報告</translation>
    </message>
    <message>
        <source>Tell the forecast that an exit, a gate or a flight is out of use.</source>
        <translation>出口、ゲート、階段が使用できないことを予測に伝えます。</translation>
    </message>
</context>
<context>
    <name>throng::Gallery</name>
    <message>
        <source>Where will the crowd be?</source>
        <translation>群衆はどこへ向かうのか</translation>
    </message>
    <message>
        <source>Draw a venue with its exits and cameras. Throng forecasts its crowd, and says how sure it is.</source>
        <translation>会場と出口、カメラを描いてください。Throng が群衆の動きを予測し、その確からしさも示します。</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使ったファイル</translation>
    </message>
</context>
<context>
    <name>throng::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 の取り込み</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>取り込む</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>変換先</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>床</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>障害物</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>壁</translation>
    </message>
    <message>
        <source>Exits</source>
        <translation>出口</translation>
    </message>
    <message>
        <source>Gates</source>
        <translation>ゲート</translation>
    </message>
    <message>
        <source>Spawn areas</source>
        <translation>発生エリア</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>ゾーン</translation>
    </message>
    <message>
        <source>As guessed</source>
        <translation>推定どおり</translation>
    </message>
    <message>
        <source>By layer</source>
        <translation>レイヤーで分ける</translation>
    </message>
    <message>
        <source>By height</source>
        <translation>高さで分ける</translation>
    </message>
    <message>
        <source>Only one</source>
        <translation>1 つだけ</translation>
    </message>
    <message>
        <source>Storeys</source>
        <translation>階</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>部屋</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>階段</translation>
    </message>
    <message>
        <source>The plan is %1 × %2 m, with %3 m² of floor.</source>
        <translation>図面は %1 × %2 m、床面積は %3 m² です。</translation>
    </message>
</context>
<context>
    <name>throng::IncidentPanel</name>
    <message>
        <source>Confirm</source>
        <translation>確定</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>却下</translation>
    </message>
</context>
<context>
    <name>throng::LearnPage</name>
    <message>
        <source>Learn a venue</source>
        <translation>会場の学習</translation>
    </message>
    <message>
        <source>Finds entrances and waypoints in people&apos;s tracks, and calibrates who goes where until a simulation leaves the same traces. Tracks may be broken, and in metres or in a camera&apos;s pixels. The result is a scenario like any other.</source>
        <translation>人の軌跡から出入口と経由点を見つけ、シミュレーションが同じ軌跡を残すまで、誰がどこへ行くかを較正します。軌跡は途切れていてもよく、単位はメートルでもカメラのピクセルでもかまいません。結果は通常のシナリオになります。</translation>
    </message>
    <message>
        <source>1  Tracks</source>
        <translation>1  軌跡</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>ファイルを選択...</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>軌跡</translation>
    </message>
    <message>
        <source>Try the sample</source>
        <translation>サンプルを試す</translation>
    </message>
    <message>
        <source>&amp;Learn until</source>
        <translation>学習の終了(&amp;L)</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>最後まで</translation>
    </message>
    <message>
        <source>2  Place</source>
        <translation>2  場所</translation>
    </message>
    <message>
        <source>Floo&amp;r</source>
        <translation>床(&amp;R)</translation>
    </message>
    <message>
        <source>From tracks</source>
        <translation>軌跡から</translation>
    </message>
    <message>
        <source>As drawn</source>
        <translation>描いたとおり</translation>
    </message>
    <message>
        <source>3  Calibration</source>
        <translation>3  較正</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>OD 表(&amp;T)</translation>
    </message>
    <message>
        <source>Asymmetric</source>
        <translation>非対称</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>対称</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>モデル(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Generations</source>
        <translation>世代数(&amp;G)</translation>
    </message>
    <message>
        <source>Correct the perspective…</source>
        <translation>遠近を補正...</translation>
    </message>
    <message>
        <source>%1 control points…</source>
        <translation>基準点 %1 個...</translation>
    </message>
    <message>
        <source>Open the scenario</source>
        <translation>シナリオを開く</translation>
    </message>
    <message>
        <source>A scenario with the floor, the entrances and who goes where</source>
        <translation>床、出入口、人の行き先を含むシナリオ</translation>
    </message>
    <message>
        <source>Maps of the real and the simulated crowd, side by side</source>
        <translation>実際の群集とシミュレーションを並べた地図</translation>
    </message>
</context>
<context>
    <name>throng::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New Venue</source>
        <translation>新しい会場(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)...</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)...</translation>
    </message>
    <message>
        <source>Save the R&amp;un…</source>
        <translation>実行結果を保存(&amp;U)...</translation>
    </message>
    <message>
        <source>Save the Stud&amp;y…</source>
        <translation>解析を保存(&amp;Y)...</translation>
    </message>
    <message>
        <source>Export a &amp;Figure…</source>
        <translation>図を書き出す(&amp;F)...</translation>
    </message>
    <message>
        <source>Export a Re&amp;port…</source>
        <translation>レポートを書き出す(&amp;P)...</translation>
    </message>
    <message>
        <source>&amp;Export the Floor as WKT…</source>
        <translation>床を WKT で書き出す(&amp;E)...</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Throng</source>
        <translation>Throng について(&amp;A)</translation>
    </message>
    <message>
        <source>About Throng</source>
        <translation>Throng について</translation>
    </message>
    <message>
        <source>Throng %1 forecasts crowds from camera counts.

It is not certified for safety decisions. Since it links Qt Charts, this build falls under the GPL. Its German and Japanese are model-translated.</source>
        <translation>Throng %1 は、カメラの計数から群衆の動きを予測します。

安全上の判断に用いるための認証は受けていません。Qt Charts をリンクしているため、このビルドには GPL が適用されます。ドイツ語と日本語は言語モデルによる翻訳です。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>ホーム</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>解析</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Tie devices</source>
        <translation>機器の対応付け</translation>
    </message>
    <message>
        <source>&amp;Import a Plan or a Map…</source>
        <translation>図面・地図を取り込む(&amp;I)…</translation>
    </message>
    <message>
        <source>Export as &amp;GeoJSON…</source>
        <translation>GeoJSON で書き出す(&amp;G)…</translation>
    </message>
</context>
<context>
    <name>throng::MapPanel</name>
    <message>
        <source>Truth</source>
        <translation>真値</translation>
    </message>
    <message>
        <source>Camera counts</source>
        <translation>カメラの計数</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>推定</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>ばらつき</translation>
    </message>
    <message>
        <source>Chance of</source>
        <translation>確率</translation>
    </message>
    <message>
        <source>What the ensemble&apos;s map shows</source>
        <translation>アンサンブルのマップに表示する量</translation>
    </message>
    <message>
        <source> /m²</source>
        <translation> 人/m²</translation>
    </message>
    <message>
        <source>Recorded people</source>
        <translation>記録された人</translation>
    </message>
    <message>
        <source>Simulated truth</source>
        <translation>模擬の真値</translation>
    </message>
    <message>
        <source>%1 · %2 waiting to come in</source>
        <translation>%1 · 入場待ち %2 人</translation>
    </message>
    <message>
        <source>Forecast, %1 ahead</source>
        <translation>予測 (%1 先)</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan, double-click to fit.</source>
        <translation>スクロールで拡大縮小、ドラッグで移動、ダブルクリックで全体表示。</translation>
    </message>
    <message>
        <source>x %1 m, y %2 m</source>
        <translation>x %1 m、y %2 m</translation>
    </message>
    <message>
        <source>counted %1</source>
        <translation>計数 %1</translation>
    </message>
    <message>
        <source>chance %1%</source>
        <translation>確率 %1%</translation>
    </message>
    <message>
        <source>expected %1 ± %2 people/m²</source>
        <translation>期待値 %1 ± %2 人/m²</translation>
    </message>
    <message>
        <source>Exploded view</source>
        <translation>分解図</translation>
    </message>
</context>
<context>
    <name>throng::MapView</name>
    <message>
        <source>Not observed</source>
        <translation>未観測</translation>
    </message>
    <message>
        <source>No frame came</source>
        <translation>フレーム未着</translation>
    </message>
    <message>
        <source>No forecast yet</source>
        <translation>予測はまだありません</translation>
    </message>
</context>
<context>
    <name>throng::ModelsPage</name>
    <message>
        <source>Compare models</source>
        <translation>モデルの比較</translation>
    </message>
    <message>
        <source>Runs the scenario&apos;s truth under each of the six walking models, to show how much of a result is the model&apos;s.</source>
        <translation>シナリオの真値を 6 つの歩行モデルそれぞれで実行し、結果がどれだけモデルに左右されるかを示します。</translation>
    </message>
    <message>
        <source>&amp;Runs of each</source>
        <translation>各実行回数(&amp;R)</translation>
    </message>
    <message>
        <source>First see&amp;d</source>
        <translation>最初のシード(&amp;D)</translation>
    </message>
    <message>
        <source>T90 and the flow under each model, side by side</source>
        <translation>モデルごとの T90 と流量の比較</translation>
    </message>
</context>
<context>
    <name>throng::PerspectiveDialog</name>
    <message>
        <source>Correct the Perspective</source>
        <translation>遠近の補正</translation>
    </message>
    <message>
        <source>Control points</source>
        <translation>基準点</translation>
    </message>
    <message>
        <source>u (pixels)</source>
        <translation>u (ピクセル)</translation>
    </message>
    <message>
        <source>v (pixels)</source>
        <translation>v (ピクセル)</translation>
    </message>
    <message>
        <source>x (m)</source>
        <translation>x (m)</translation>
    </message>
    <message>
        <source>y (m)</source>
        <translation>y (m)</translation>
    </message>
    <message>
        <source>Residual (m)</source>
        <translation>残差 (m)</translation>
    </message>
    <message>
        <source>Video frame</source>
        <translation>映像のフレーム</translation>
    </message>
    <message>
        <source>Plan, with the straightened frame</source>
        <translation>図面と補正後のフレーム</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt)</source>
        <translation>表 (*.csv *.txt)</translation>
    </message>
    <message>
        <source>Open a &amp;Frame…</source>
        <translation>フレームを開く(&amp;F)...</translation>
    </message>
    <message>
        <source>&amp;Load Points…</source>
        <translation>点を読み込む(&amp;L)...</translation>
    </message>
    <message>
        <source>Control Points</source>
        <translation>基準点</translation>
    </message>
    <message>
        <source>&amp;Save Points…</source>
        <translation>点を保存(&amp;S)...</translation>
    </message>
    <message>
        <source>&amp;Remove the Point</source>
        <translation>点を削除(&amp;R)</translation>
    </message>
    <message>
        <source>Video Frame</source>
        <translation>映像のフレーム</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg *.bmp)</source>
        <translation>画像 (*.png *.jpg *.jpeg *.bmp)</translation>
    </message>
    <message>
        <source>Cannot Open</source>
        <translation>開けません</translation>
    </message>
    <message>
        <source>%1 is not an image that can be read. Save it as PNG or JPEG.</source>
        <translation>%1 は読み込める画像ではありません。PNG か JPEG で保存してください。</translation>
    </message>
    <message>
        <source>Cannot Save</source>
        <translation>保存できません</translation>
    </message>
    <message>
        <source>Click a spot on the floor in the frame, and then the same spot on the plan, or type its place. Spread four or more over the floor; a fifth shows how well they agree. The wheel zooms, and the right button pans.</source>
        <translation>フレーム内の床の地点をクリックし、続いて図面の同じ地点をクリックするか、位置を入力します。4 点以上を床全体に散らしてください。5 点目からは整合の度合いがわかります。ホイールで拡大縮小、右ボタンで移動します。</translation>
    </message>
    <message>
        <source>Open a frame of the video.</source>
        <translation>映像のフレームを開いてください。</translation>
    </message>
</context>
<context>
    <name>throng::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>No problems. The floor has %1 m², and is ready to run.</source>
        <translation>問題はありません。床は %1 m² で、実行できます。</translation>
    </message>
</context>
<context>
    <name>throng::PropertyPanel</name>
    <message>
        <source>Element</source>
        <translation>要素</translation>
    </message>
    <message>
        <source>Crowd</source>
        <translation>群衆</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルタ</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>Select an element to see its settings.</source>
        <translation>要素を選ぶと設定が表示されます。</translation>
    </message>
    <message>
        <source>%1 elements are selected.</source>
        <translation>%1 個の要素を選択しています。</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>ライブ</translation>
    </message>
</context>
<context>
    <name>throng::RunSettings</name>
    <message>
        <source>Default</source>
        <translation>標準</translation>
    </message>
    <message>
        <source>Paper&apos;s</source>
        <translation>論文</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>最後まで</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>At 0, as many as this computer follows at five times real time.</source>
        <translation>0 にすると、このコンピューターが実時間の 5 倍速で処理できる数になります。</translation>
    </message>
    <message>
        <source>Observe</source>
        <translation>観測</translation>
    </message>
    <message>
        <source>until</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子数</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>手法</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>Simulated truth</source>
        <translation>模擬の真値</translation>
    </message>
    <message>
        <source>Standard input</source>
        <translation>標準入力</translation>
    </message>
    <message>
        <source>A file…</source>
        <translation>ファイル...</translation>
    </message>
    <message>
        <source>A growing file…</source>
        <translation>追記されるファイル...</translation>
    </message>
    <message>
        <source>Follow a Feed</source>
        <translation>フィードの追跡</translation>
    </message>
    <message>
        <source>Observe a File</source>
        <translation>ファイルの観測</translation>
    </message>
    <message>
        <source>One more file…</source>
        <translation>ファイルを追加…</translation>
    </message>
    <message>
        <source>A broker…</source>
        <translation>ブローカー…</translation>
    </message>
</context>
<context>
    <name>throng::SensorList</name>
    <message>
        <source>Device</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>計測対象</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>最新の値</translation>
    </message>
    <message>
        <source>Its age</source>
        <translation>経過時間</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>センサー</translation>
    </message>
</context>
<context>
    <name>throng::Sheet</name>
    <message>
        <source>Change %1</source>
        <translation>%1の変更</translation>
    </message>
    <message>
        <source>%1 From %2 to %3%4.</source>
        <translation>%1 範囲は %2～%3%4 です。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>List</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>Area %1 m²</source>
        <translation>面積 %1 m²</translation>
    </message>
    <message>
        <source>%1 m wide</source>
        <translation>幅 %1 m</translation>
    </message>
    <message>
        <source>%1 m wide, %2 m long and %3 m high. It takes up to %4 people a minute.</source>
        <translation>幅 %1 m、長さ %2 m、高さ %3 m。毎分最大 %4 人です。</translation>
    </message>
    <message>
        <source>Turned round</source>
        <translation>向きを反転</translation>
    </message>
</context>
<context>
    <name>throng::SideView</name>
    <message>
        <source>Side view</source>
        <translation>側面図</translation>
    </message>
    <message>
        <source>Drag the camera up or down, or drag its beam to tilt it. The bars show the share that it counts of three crowds.</source>
        <translation>カメラを上下にドラッグすると高さが、視野をドラッグすると俯角が変わります。バーは 3 種類の混雑度での計数率です。</translation>
    </message>
    <message>
        <source>Aim Camera</source>
        <translation>カメラの向きを変更</translation>
    </message>
</context>
<context>
    <name>throng::StoreySwitcher</name>
    <message>
        <source>Storey</source>
        <translation>階</translation>
    </message>
    <message>
        <source>The storey that you are drawing. Ctrl+Page Up and Down change it.</source>
        <translation>描いている階です。Ctrl+Page Up / Page Down で切り替えます。</translation>
    </message>
    <message>
        <source>Add a storey above</source>
        <translation>上に階を追加</translation>
    </message>
    <message>
        <source>Add Storey</source>
        <translation>階の追加</translation>
    </message>
    <message>
        <source>Add a storey below</source>
        <translation>下に階を追加</translation>
    </message>
    <message>
        <source>Copy this storey upwards</source>
        <translation>この階を上にコピー</translation>
    </message>
    <message>
        <source>Copy Storey</source>
        <translation>階のコピー</translation>
    </message>
    <message>
        <source>Remove this storey</source>
        <translation>この階を削除</translation>
    </message>
    <message>
        <source>Remove Storey</source>
        <translation>階の削除</translation>
    </message>
    <message>
        <source>Add or remove a storey</source>
        <translation>階を追加または削除</translation>
    </message>
    <message>
        <source>One storey</source>
        <translation>1つの階</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1、%2 m</translation>
    </message>
</context>
<context>
    <name>throng::StudyPage</name>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>The scenario has changed since this study began.</source>
        <translation>この解析の開始後にシナリオが変更されました。</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>準備しています...</translation>
    </message>
    <message>
        <source>%1 of %2 runs</source>
        <translation>%1 / %2 回</translation>
    </message>
    <message>
        <source>%1, about %2 left</source>
        <translation>%1、残り約 %2</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 runs. Start again to go on from there.</source>
        <translation>%2 回中 %1 回で停止しました。もう一度開始すると続きから実行します。</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 runs.</source>
        <translation>%2 回中 %1 回で停止しました。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>You will get:</source>
        <translation>得られるもの:</translation>
    </message>
    <message>
        <source>It takes some minutes for an hour&apos;s recording.</source>
        <translation>1 時間の記録につき数分かかります。</translation>
    </message>
    <message>
        <source>It takes roughly %1 on this computer.</source>
        <translation>このコンピューターでおよそ %1かかります。</translation>
    </message>
</context>
<context>
    <name>throng::SuggestCamerasPage</name>
    <message>
        <source>&amp;Mounted</source>
        <translation>設置場所(&amp;M)</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>%1 内</translation>
    </message>
    <message>
        <source>Add %1 to the scenario</source>
        <translation>%1 をシナリオに追加</translation>
    </message>
    <message>
        <source>Suggest sensors</source>
        <translation>センサーを提案</translation>
    </message>
    <message>
        <source>Searches for the mix of sensors that tells most for the money, and then tries the best three, and the layout that sees the most floor, on simulated crowds.</source>
        <translation>費用に対して最も多くの情報が得られるセンサーの組み合わせを探し、上位 3 案と床を最も広く見る配置を模擬群衆で試します。</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>予算(&amp;B)</translation>
    </message>
    <message>
        <source>As each may be</source>
        <translation>種類ごとの設定</translation>
    </message>
    <message>
        <source>Kinds of sensor</source>
        <translation>センサーの種類</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>価格</translation>
    </message>
    <message>
        <source>Add Suggested Sensors</source>
        <translation>提案されたセンサーを追加</translation>
    </message>
    <message>
        <source>The best mix for the budget, with heights and tilts</source>
        <translation>予算内で最良の組み合わせ (高さと俯角を含む)</translation>
    </message>
    <message>
        <source>Forecast error against cost, and what is lost if one sensor fails</source>
        <translation>費用に対する予測誤差と、センサー 1 台の故障による影響</translation>
    </message>
</context>
<context>
    <name>throng::TableDialog</name>
    <message>
        <source>Read %1</source>
        <translation>%1 の読み込み</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>先頭の行</translation>
    </message>
    <message>
        <source>from the file</source>
        <translation>ファイルに従う</translation>
    </message>
    <message>
        <source>&amp;Lengths in</source>
        <translation>長さの単位(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Times in</source>
        <translation>時刻の単位(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Frames a second</source>
        <translation>フレーム/秒(&amp;F)</translation>
    </message>
    <message>
        <source>Origin at &amp;x (m)</source>
        <translation>原点の &amp;x (m)</translation>
    </message>
    <message>
        <source>Origin at &amp;y (m)</source>
        <translation>原点の &amp;y (m)</translation>
    </message>
    <message>
        <source>&amp;Start at</source>
        <translation>開始時刻(&amp;S)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>読み込んでいます...</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>人物</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>使わない</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>センサー</translation>
    </message>
    <message>
        <source>Running total</source>
        <translation>累計</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>階</translation>
    </message>
    <message>
        <source>Counts, tracks or boxes (*.csv *.txt *.tsv *.xlsx *.gz *.sqlite *.h5 *.hdf5 *.json *.traj *.trajectories *.pp);;All files (*)</source>
        <translation>カウント、軌跡、検出枠 (*.csv *.txt *.tsv *.xlsx *.gz *.sqlite *.h5 *.hdf5 *.json *.traj *.trajectories *.pp);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>日が先</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>月が先</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>日付(&amp;D)</translation>
    </message>
    <message>
        <source>Time &amp;zone</source>
        <translation>タイムゾーン(&amp;Z)</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
</context>
<context>
    <name>throng::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>観測</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>90% out</source>
        <translation>90% 退出</translation>
    </message>
</context>
<context>
    <name>throng::Toolbox</name>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>長方形</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>多角形</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>円</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚さ</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>床</translation>
    </message>
    <message>
        <source>Draw where people can walk. Floors that touch or overlap are joined.</source>
        <translation>人が歩ける範囲を描きます。接したり重なったりする床は 1 つにつながります。</translation>
    </message>
    <message>
        <source>Obstacle</source>
        <translation>障害物</translation>
    </message>
    <message>
        <source>Draw what people walk round: a pillar, a kiosk, a pond.</source>
        <translation>柱、売店、池など、人が避けて通るものを描きます。</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>壁</translation>
    </message>
    <message>
        <source>Click along a wall or a fence, and double-click at its end.</source>
        <translation>壁や柵に沿ってクリックし、終点でダブルクリックします。</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>ゲート</translation>
    </message>
    <message>
        <source>Drag across a wall to cut a gate, or along it from post to post.</source>
        <translation>壁を横切るか、壁に沿って端から端までドラッグして、ゲートを開けます。</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>出口</translation>
    </message>
    <message>
        <source>Draw where people leave, on the floor or against its edge.</source>
        <translation>人が出ていく場所を、床の上か床の縁に接して描きます。</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人</translation>
    </message>
    <message>
        <source>Draw a spawn area: where people stand at the start, or come in.</source>
        <translation>発生エリア (開始時に人がいる場所や、人が入ってくる場所) を描きます。</translation>
    </message>
    <message>
        <source>Slow zone</source>
        <translation>低速ゾーン</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>ゾーン</translation>
    </message>
    <message>
        <source>Draw an area to measure.</source>
        <translation>計測する範囲を描きます。</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Drag from where the camera is mounted to as far as it sees.</source>
        <translation>カメラの設置位置から、見える限界までドラッグします。</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>定規</translation>
    </message>
    <message>
        <source>Drag between two points to measure.</source>
        <translation>2 点の間をドラッグして測ります。</translation>
    </message>
    <message>
        <source>Waypoint</source>
        <translation>経由点</translation>
    </message>
    <message>
        <source>Draw a place that people pass. They go from the waypoint nearest to them, along links, to the one nearest to their exit.</source>
        <translation>人が通る場所を描きます。人は最寄りの経由点から接続をたどり、出口に最も近い経由点へ進みます。</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Drag from one waypoint to another to link them, or to part them.</source>
        <translation>経由点から別の経由点へドラッグして、接続または解除します。</translation>
    </message>
    <message>
        <source>Change Link</source>
        <translation>接続の変更</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1の追加</translation>
    </message>
    <message>
        <source>Scale the Image</source>
        <translation>画像の縮尺</translation>
    </message>
    <message>
        <source>How many metres apart are the two points?</source>
        <translation>2 点の間は何メートルですか。</translation>
    </message>
    <message>
        <source>Scale Image</source>
        <translation>画像の縮尺設定</translation>
    </message>
    <message>
        <source>To scale the image, click two points on it whose distance you know.</source>
        <translation>画像の縮尺を設定するには、距離のわかっている 2 点をクリックします。</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>階段</translation>
    </message>
    <message>
        <source>Escalator</source>
        <translation>エスカレーター</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>エレベーター</translation>
    </message>
    <message>
        <source>Drag from the middle of its door to the back of its car.</source>
        <translation>扉の中央からかごの奥までドラッグします。</translation>
    </message>
    <message>
        <source>Gate line</source>
        <translation>改札機</translation>
    </message>
    <message>
        <source>Drag from wall to wall, to close the way with a bank of ticket gates.</source>
        <translation>壁から壁までドラッグして、改札機の列で通路をふさぎます。</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>列車</translation>
    </message>
    <message>
        <source>Draw a train, against the edge of its platform.</source>
        <translation>ホームの縁に沿って列車を描きます。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>立ち寄り先</translation>
    </message>
    <message>
        <source>Draw where people stand at a ticket machine or a counter. A spawn area says how many stop there.</source>
        <translation>券売機や窓口で人が立つ場所を描きます。立ち寄る割合は発生エリアで指定します。</translation>
    </message>
    <message>
        <source>Drag along its middle, from where it leaves this storey to where it reaches the other.</source>
        <translation>この階を離れる所からもう一方の階に着く所まで、中心に沿ってドラッグします。</translation>
    </message>
    <message>
        <source>this storey</source>
        <translation>この階</translation>
    </message>
    <message>
        <source>a new storey above</source>
        <translation>上の新しい階</translation>
    </message>
    <message>
        <source>Gates</source>
        <translation>ゲート数</translation>
    </message>
    <message>
        <source>To</source>
        <translation>行き先</translation>
    </message>
    <message>
        <source>Draw sand, mud, or anything else that slows people.</source>
        <translation>砂地やぬかるみなど、人を遅くする場所を描きます。</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>カウンター</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Drag from where the camera hangs to the spot that it looks at.</source>
        <translation>カメラの設置位置から、見る地点までドラッグします。</translation>
    </message>
    <message>
        <source>Draw the floor that it looks down on.</source>
        <translation>見下ろす床の範囲を描きます。</translation>
    </message>
    <message>
        <source>Drag along a gate, an exit, the foot of stairs, or any line that people cross.</source>
        <translation>ゲート、出口、階段の下端、または人が横切る線に沿ってドラッグします。</translation>
    </message>
    <message>
        <source>Drag anywhere within a zone.</source>
        <translation>ゾーン内の任意の場所でドラッグします。</translation>
    </message>
</context>
<context>
    <name>throng::WallView</name>
    <message>
        <source>Wall view</source>
        <translation>大画面表示</translation>
    </message>
    <message>
        <source>A: advice    Esc: leave</source>
        <translation>A: 対策    Esc: 終了</translation>
    </message>
    <message>
        <source>and %1 more alerts</source>
        <translation>ほか %1 件の警報</translation>
    </message>
    <message>
        <source>Looking for advice…</source>
        <translation>対策を探しています…</translation>
    </message>
    <message>
        <source>Advice: %1</source>
        <translation>対策: %1</translation>
    </message>
    <message>
        <source>from %1 ago</source>
        <translation>%1前の時点</translation>
    </message>
    <message>
        <source>Chance of crowding</source>
        <translation>混雑の確率</translation>
    </message>
    <message>
        <source>No advice: none of the changes that were tried clearly helps.</source>
        <translation>提案なし: 試した対策に、明らかに効果のあるものはありません。</translation>
    </message>
</context>
<context>
    <name>throng::WhatIfPage</name>
    <message>
        <source>What if</source>
        <translation>もしもの検討</translation>
    </message>
    <message>
        <source>Runs the scenario&apos;s truth many times, to show how much the outcome varies by chance alone. Each extreme case can then be forecast.</source>
        <translation>シナリオの真値を何度も実行し、偶然だけで結果がどれだけ変わるかを示します。その後、極端なケースをそれぞれ予測できます。</translation>
    </message>
    <message>
        <source>&amp;Runs</source>
        <translation>実行回数(&amp;R)</translation>
    </message>
    <message>
        <source>First see&amp;d</source>
        <translation>最初のシード(&amp;D)</translation>
    </message>
    <message>
        <source>Forecast: %1</source>
        <translation>予測: %1</translation>
    </message>
    <message>
        <source>The spread of T90, and of each exit&apos;s count</source>
        <translation>T90 と各出口の人数のばらつき</translation>
    </message>
    <message>
        <source>The fastest, the slowest and the most lopsided run, to forecast</source>
        <translation>予測に使える、最速、最遅、最も偏った実行</translation>
    </message>
</context>
</TS>
