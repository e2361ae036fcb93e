<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <extra-origin>model-translated</extra-origin>
  <context>
    <name>Switchplane</name>
    <message>
      <source>a figure's name must end in .png, .svg or .pdf</source>
      <translation>图形文件名必须以 .png、.svg 或 .pdf 结尾</translation>
    </message>
    <message>
      <source>Slice at %1; runs are projected</source>
      <translation>截面位于 %1；轨线为投影</translation>
    </message>
    <message>
      <source>The field at %1</source>
      <translation>%1 时的向量场</translation>
    </message>
    <message>
      <source>Nothing can be drawn: %1</source>
      <translation>无法绘制：%1</translation>
    </message>
    <message>
      <source>time</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>no mode</source>
      <translation>无模态</translation>
    </message>
    <message>
      <source>separatrix</source>
      <translation>分界线</translation>
    </message>
    <message>
      <source>%1 (without switching)</source>
      <translation>%1（不切换时）</translation>
    </message>
    <message>
      <source>level set</source>
      <translation>等值线</translation>
    </message>
    <message>
      <source>fails here</source>
      <translation>此处不成立</translation>
    </message>
    <message>
      <source>when</source>
      <translation>一旦</translation>
    </message>
    <message>
      <source>guard</source>
      <translation>条件</translation>
    </message>
    <message>
      <source>%1: initial</source>
      <translation>%1：初始</translation>
    </message>
    <message>
      <source>%1: safe</source>
      <translation>%1：安全</translation>
    </message>
    <message>
      <source>outside the region</source>
      <translation>状态空间之外</translation>
    </message>
    <message>
      <source>overlap</source>
      <translation>重叠</translation>
    </message>
    <message>
      <source>points of a run with many switches</source>
      <translation>多次切换的轨线上的点</translation>
    </message>
    <message>
      <source>reset</source>
      <translation>重置</translation>
    </message>
    <message>
      <source>switch</source>
      <translation>切换</translation>
    </message>
    <message>
      <source>stuck</source>
      <translation>卡住</translation>
    </message>
    <message>
      <source>Zeno point</source>
      <translation>芝诺点</translation>
    </message>
    <message>
      <source>blow-up</source>
      <translation>爆破</translation>
    </message>
    <message>
      <source>ends early</source>
      <translation>提前结束</translation>
    </message>
    <message>
      <source>Filippov motion, not in the model</source>
      <translation>Filippov 运动（模型中没有）</translation>
    </message>
    <message>
      <source>periodic orbit</source>
      <translation>周期轨道</translation>
    </message>
    <message>
      <source>witness</source>
      <translation>反例</translation>
    </message>
    <message>
      <source>Filippov sliding</source>
      <translation>Filippov 滑动</translation>
    </message>
    <message>
      <source>crossing</source>
      <translation>穿越</translation>
    </message>
    <message>
      <source>attracting</source>
      <translation>吸引</translation>
    </message>
    <message>
      <source>repelling</source>
      <translation>排斥</translation>
    </message>
    <message>
      <source>strict boundary</source>
      <translation>开边界</translation>
    </message>
    <message>
      <source>tangency</source>
      <translation>切点</translation>
    </message>
    <message>
      <source>A term is too large to expand.</source>
      <translation>有一个项太大，无法展开。</translation>
    </message>
    <message>
      <source>That cannot be done: %1</source>
      <translation>无法执行：%1</translation>
    </message>
    <message>
      <source>a model file cannot end in %1; the File menu exports that format</source>
      <translation>模型文件不能以 %1 结尾；可通过“文件”菜单导出该格式</translation>
    </message>
    <message>
      <source>Reload</source>
      <translation>重新加载</translation>
    </message>
    <message>
      <source>Typing</source>
      <translation>输入</translation>
    </message>
    <message>
      <source>No safety copy could be kept: %1</source>
      <translation>无法保留安全副本：%1</translation>
    </message>
    <message>
      <source>The file is gone from the disk. Save to keep the model.</source>
      <translation>磁盘上的文件已不存在。请保存以保留模型。</translation>
    </message>
    <message>
      <source>Arrange the graph</source>
      <translation>排列模态图</translation>
    </message>
    <message>
      <source>Move the mode</source>
      <translation>移动模态</translation>
    </message>
    <message>
      <source>Add a mode</source>
      <translation>添加模态</translation>
    </message>
    <message>
      <source>Add a transition</source>
      <translation>添加转移</translation>
    </message>
    <message>
      <source>Delete the transition</source>
      <translation>删除转移</translation>
    </message>
    <message>
      <source>Reorder the transitions</source>
      <translation>调整转移顺序</translation>
    </message>
    <message>
      <source>Redirect the transition</source>
      <translation>改变转移的端点</translation>
    </message>
    <message>
      <source>Change the start</source>
      <translation>更改起始模态</translation>
    </message>
    <message>
      <source>Convert to a graph</source>
      <translation>转换为模态图</translation>
    </message>
    <message>
      <source>Change the switching</source>
      <translation>更改切换方式</translation>
    </message>
    <message>
      <source>The modes are kept, but not the switching: %1</source>
      <translation>模态得以保留，但切换规则不能：%1</translation>
    </message>
    <message>
      <source>Add a surface</source>
      <translation>添加切换面</translation>
    </message>
    <message>
      <source>Add a parameter</source>
      <translation>添加参数</translation>
    </message>
    <message>
      <source>Add a definition</source>
      <translation>添加定义</translation>
    </message>
    <message>
      <source>Add an input</source>
      <translation>添加输入</translation>
    </message>
    <message>
      <source>Add an invariant</source>
      <translation>添加不变集</translation>
    </message>
    <message>
      <source>Add a safety claim</source>
      <translation>添加安全性断言</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>删除</translation>
    </message>
    <message>
      <source>Duplicate the mode</source>
      <translation>复制模态</translation>
    </message>
    <message>
      <source>Delete the mode</source>
      <translation>删除模态</translation>
    </message>
    <message>
      <source>Change the colour</source>
      <translation>更改颜色</translation>
    </message>
    <message>
      <source>Split into modes</source>
      <translation>拆分为多个模态</translation>
    </message>
    <message>
      <source>Close the boundaries</source>
      <translation>闭合边界</translation>
    </message>
    <message>
      <source>Add sliding mode</source>
      <translation>添加滑模</translation>
    </message>
    <message>
      <source>Add hysteresis</source>
      <translation>添加滞环</translation>
    </message>
    <message>
      <source>Working out the repair…</source>
      <translation>正在计算修复方案…</translation>
    </message>
    <message>
      <source>This repair changes nothing here.</source>
      <translation>此修复在这里不会改变任何内容。</translation>
    </message>
    <message>
      <source>What remains: %1</source>
      <translation>仍存在的问题：%1</translation>
    </message>
    <message>
      <source>Add a run</source>
      <translation>添加轨线</translation>
    </message>
    <message>
      <source>Add runs</source>
      <translation>添加多条轨线</translation>
    </message>
    <message>
      <source>Move the run</source>
      <translation>移动轨线</translation>
    </message>
    <message>
      <source>Delete the run</source>
      <translation>删除轨线</translation>
    </message>
    <message>
      <source>Continue the run</source>
      <translation>延续轨线</translation>
    </message>
    <message>
      <source>Draw a set first.</source>
      <translation>请先画一个集合。</translation>
    </message>
    <message>
      <source>None of the set is in view.</source>
      <translation>该集合不在视图内。</translation>
    </message>
    <message>
      <source>The witness has a number too large or too small to be drawn.</source>
      <translation>反例中有数值过大或过小，无法绘制。</translation>
    </message>
    <message>
      <source>Looking for a periodic orbit…</source>
      <translation>正在寻找周期轨道…</translation>
    </message>
    <message>
      <source>Change the signal</source>
      <translation>更改信号</translation>
    </message>
    <message>
      <source>Starting…</source>
      <translation>正在启动…</translation>
    </message>
    <message>
      <source>Keep the functions</source>
      <translation>保留这些函数</translation>
    </message>
    <message>
      <source>The check was stopped.</source>
      <translation>检查已停止。</translation>
    </message>
    <message>
      <source>Rate of %1 in mode %2</source>
      <translation>模态 %2 中 %1 的变化率</translation>
    </message>
    <message>
      <source>Equations of mode %1, one on each line</source>
      <translation>模态 %1 的方程，每行一个</translation>
    </message>
    <message>
      <source>Make %1 a parameter</source>
      <translation>将 %1 设为参数</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>重命名</translation>
    </message>
    <message>
      <source>The start of the run, with commas between the variables</source>
      <translation>轨线的起点，各变量之间用逗号分隔</translation>
    </message>
    <message>
      <source>The end of this run in time; negative to run backward</source>
      <translation>此轨线的结束时间；负数表示逆时间运行</translation>
    </message>
    <message>
      <source>usual</source>
      <translation>默认</translation>
    </message>
    <message>
      <source>The modes and their durations, such as A:1.5,B:2</source>
      <translation>各模态及其持续时间，例如 A:1.5,B:2</translation>
    </message>
    <message>
      <source>random</source>
      <translation>随机</translation>
    </message>
    <message>
      <source>when %1</source>
      <translation>一旦 %1</translation>
    </message>
    <message>
      <source>A graph of more than %1 modes or %2 transitions is not drawn.</source>
      <translation>超过 %1 个模态或 %2 个转移的图不予绘制。</translation>
    </message>
    <message>
      <source>Any mode may follow any other; those arrows are left out.</source>
      <translation>任何模态都可接在其他模态之后；这些箭头已省略。</translation>
    </message>
    <message>
      <source>The arrows are left out.</source>
      <translation>箭头已省略。</translation>
    </message>
    <message>
      <source>The mode that it leaves</source>
      <translation>离开的模态</translation>
    </message>
    <message>
      <source>The mode that it enters</source>
      <translation>进入的模态</translation>
    </message>
    <message>
      <source>Of the transitions that are enabled, a run takes the one with the lowest number</source>
      <translation>在可用的转移中，轨线选取编号最小的一个</translation>
    </message>
    <message>
      <source>Name of the mode</source>
      <translation>模态名称</translation>
    </message>
    <message>
      <source>start here</source>
      <translation>从这里开始</translation>
    </message>
    <message>
      <source>It may be taken while this holds</source>
      <translation>此条件成立时可以转移</translation>
    </message>
    <message>
      <source>always</source>
      <translation>始终</translation>
    </message>
    <message>
      <source>It must be taken as this turns true, and only then</source>
      <translation>此条件变为真时必须转移，且仅在此时</translation>
    </message>
    <message>
      <source>never forced</source>
      <translation>从不强制</translation>
    </message>
    <message>
      <source>The shortest stay in the mode before it</source>
      <translation>转移前在模态中的最短停留时间</translation>
    </message>
    <message>
      <source>after</source>
      <translation>至少</translation>
    </message>
    <message>
      <source>New values, such as v := -v, n := n + 1</source>
      <translation>新的值，如 v := -v, n := n + 1</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>无</translation>
    </message>
    <message>
      <source>Mode graph</source>
      <translation>模态图</translation>
    </message>
    <message>
      <source>Double-click to add a mode. Drag from one mode to another for a transition.</source>
      <translation>双击以添加模态。从一个模态拖到另一个以添加转移。</translation>
    </message>
    <message>
      <source>Transition %1, from %2 to %3</source>
      <translation>转移 %1，从 %2 到 %3</translation>
    </message>
    <message>
      <source>Mode %1</source>
      <translation>模态 %1</translation>
    </message>
    <message>
      <source>Tab goes to the next field. Enter closes the card.</source>
      <translation>Tab 键转到下一栏，回车键关闭卡片。</translation>
    </message>
    <message>
      <source>Choose the target with the arrow keys and press Enter, or click it.</source>
      <translation>用方向键选择目标并按回车，或单击目标。</translation>
    </message>
    <message>
      <source>Let go on a mode for a transition to it, or on empty paper for a new mode.</source>
      <translation>在模态上松开以添加到它的转移，或在空白处松开以新建模态。</translation>
    </message>
    <message>
      <source>Drag a mode to move it, and double-click to edit it.</source>
      <translation>拖动模态以移动，双击以编辑。</translation>
    </message>
    <message>
      <source>Drag to a mode for a transition, or back into this one for a loop.</source>
      <translation>拖到某个模态以添加转移，或拖回本模态以添加自环。</translation>
    </message>
    <message>
      <source>Drag it to a free place to move it, or onto a mode for a transition. Double-click to edit it.</source>
      <translation>拖到空白处以移动，或拖到模态上以添加转移。双击以编辑。</translation>
    </message>
    <message>
      <source>Click to see its guard in the plane. Double-click to edit it.</source>
      <translation>单击以在平面中查看其条件。双击以编辑。</translation>
    </message>
    <message>
      <source>Double-click to add a mode. Drag to pan, and turn the wheel to zoom.</source>
      <translation>双击以添加模态。拖动以平移，滚动滚轮以缩放。</translation>
    </message>
    <message>
      <source>Arrow keys select, and with Shift move. Enter edits, T draws a transition, Insert adds a mode.</source>
      <translation>方向键用于选择，加 Shift 则移动。回车编辑，T 绘制转移，Insert 添加模态。</translation>
    </message>
    <message>
      <source>Delete %1</source>
      <translation>删除 %1</translation>
    </message>
    <message>
      <source>What %1 stands for: a term, a condition or a matrix</source>
      <translation>%1 代表的内容：项、条件或矩阵</translation>
    </message>
    <message>
      <source>Name of the definition. A function has arguments, as in f(a, b)</source>
      <translation>定义的名称。函数带有自变量，如 f(a, b)</translation>
    </message>
    <message>
      <source>Name of the input</source>
      <translation>输入的名称</translation>
    </message>
    <message>
      <source>Verdicts cover every signal that meets this formula at all times</source>
      <translation>结论涵盖始终满足此公式的所有信号</translation>
    </message>
    <message>
      <source>assume</source>
      <translation>假设</translation>
    </message>
    <message>
      <source>The signal that runs use, such as sin(3*time)</source>
      <translation>轨线使用的信号，如 sin(3*time)</translation>
    </message>
    <message>
      <source>in runs</source>
      <translation>轨线中</translation>
    </message>
    <message>
      <source>Definitions</source>
      <translation>定义</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>输入</translation>
    </message>
    <message>
      <source>More for this mode</source>
      <translation>此模态的更多操作</translation>
    </message>
    <message>
      <source>Modes</source>
      <translation>模态</translation>
    </message>
    <message>
      <source>Domain of mode %1</source>
      <translation>模态 %1 的定义域</translation>
    </message>
    <message>
      <source>everywhere</source>
      <translation>处处</translation>
    </message>
    <message>
      <source>where</source>
      <translation>当</translation>
    </message>
    <message>
      <source>Duration of mode %1</source>
      <translation>模态 %1 的持续时间</translation>
    </message>
    <message>
      <source>lasts</source>
      <translation>持续</translation>
    </message>
    <message>
      <source>The longest stay in mode %1</source>
      <translation>在模态 %1 中的最长停留时间</translation>
    </message>
    <message>
      <source>for ever</source>
      <translation>不限</translation>
    </message>
    <message>
      <source>at most</source>
      <translation>至多</translation>
    </message>
    <message>
      <source>any mode</source>
      <translation>任意模态</translation>
    </message>
    <message>
      <source>The mode in which every run starts</source>
      <translation>每条轨线的起始模态</translation>
    </message>
    <message>
      <source>start in</source>
      <translation>起始于</translation>
    </message>
    <message>
      <source>How the mode is chosen</source>
      <translation>如何选择模态</translation>
    </message>
    <message>
      <source>Switching</source>
      <translation>切换</translation>
    </message>
    <message>
      <source>The least time in a mode</source>
      <translation>在一个模态中停留的最短时间</translation>
    </message>
    <message>
      <source>dwell time</source>
      <translation>驻留时间</translation>
    </message>
    <message>
      <source>What is done once, at the start</source>
      <translation>开始时执行一次的操作</translation>
    </message>
    <message>
      <source>At the start</source>
      <translation>开始时</translation>
    </message>
    <message>
      <source>The program that chooses the mode</source>
      <translation>选择模态的程序</translation>
    </message>
    <message>
      <source>Controller</source>
      <translation>控制器</translation>
    </message>
    <message>
      <source>In a run, the time between two calls of the controller</source>
      <translation>轨线中两次调用控制器的间隔</translation>
    </message>
    <message>
      <source>never</source>
      <translation>从不</translation>
    </message>
    <message>
      <source>sample every</source>
      <translation>采样周期</translation>
    </message>
    <message>
      <source>clock</source>
      <translation>时钟</translation>
    </message>
    <message>
      <source>Name of the clock</source>
      <translation>时钟名称</translation>
    </message>
    <message>
      <source>flag</source>
      <translation>标志</translation>
    </message>
    <message>
      <source>Name of the flag that holds the mode</source>
      <translation>保存模态的标志的名称</translation>
    </message>
    <message>
      <source>Surfaces</source>
      <translation>切换面</translation>
    </message>
    <message>
      <source>The term that is 0 on the surface %1</source>
      <translation>在切换面 %1 上为 0 的项</translation>
    </message>
    <message>
      <source>Name of the surface</source>
      <translation>切换面名称</translation>
    </message>
    <message>
      <source>Variables</source>
      <translation>变量</translation>
    </message>
    <message>
      <source>Add a variable</source>
      <translation>添加变量</translation>
    </message>
    <message>
      <source>Delete a variable</source>
      <translation>删除变量</translation>
    </message>
    <message>
      <source>Name of the variable</source>
      <translation>变量名称</translation>
    </message>
    <message>
      <source>The states that the model is about</source>
      <translation>模型所涉及的状态</translation>
    </message>
    <message>
      <source>region</source>
      <translation>状态空间</translation>
    </message>
    <message>
      <source>arbitrary</source>
      <translation>任意</translation>
    </message>
    <message>
      <source>by state</source>
      <translation>依状态</translation>
    </message>
    <message>
      <source>slow</source>
      <translation>慢切换</translation>
    </message>
    <message>
      <source>periodic</source>
      <translation>周期</translation>
    </message>
    <message>
      <source>controlled</source>
      <translation>受控</translation>
    </message>
    <message>
      <source>graph</source>
      <translation>模态图</translation>
    </message>
    <message>
      <source>Name of the model</source>
      <translation>模型名称</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>说明</translation>
    </message>
    <message>
      <source>Value of %1</source>
      <translation>%1 的值</translation>
    </message>
    <message>
      <source>Change %1</source>
      <translation>更改 %1</translation>
    </message>
    <message>
      <source>Left end of the slider</source>
      <translation>滑块左端</translation>
    </message>
    <message>
      <source>from</source>
      <translation>从</translation>
    </message>
    <message>
      <source>Right end of the slider</source>
      <translation>滑块右端</translation>
    </message>
    <message>
      <source>to</source>
      <translation>到</translation>
    </message>
    <message>
      <source>Verdicts cover every value that meets this formula</source>
      <translation>结论涵盖满足此公式的所有取值</translation>
    </message>
    <message>
      <source>this value only</source>
      <translation>仅此值</translation>
    </message>
    <message>
      <source>Name of the parameter</source>
      <translation>参数名称</translation>
    </message>
    <message>
      <source>Range and assumption</source>
      <translation>范围与假设</translation>
    </message>
    <message>
      <source>Delete a parameter</source>
      <translation>删除参数</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>参数</translation>
    </message>
    <message>
      <source>The mode to paint with</source>
      <translation>用于涂色的模态</translation>
    </message>
    <message>
      <source>What a click does</source>
      <translation>单击的作用</translation>
    </message>
    <message>
      <source>takes the cell</source>
      <translation>占有该区块</translation>
    </message>
    <message>
      <source>overlaps the cell</source>
      <translation>重叠于该区块</translation>
    </message>
    <message>
      <source>gives up the cell</source>
      <translation>放弃该区块</translation>
    </message>
    <message>
      <source>The dynamics to draw</source>
      <translation>要绘制的动力学</translation>
    </message>
    <message>
      <source>constant flow</source>
      <translation>常向量场</translation>
    </message>
    <message>
      <source>node</source>
      <translation>结点</translation>
    </message>
    <message>
      <source>saddle</source>
      <translation>鞍点</translation>
    </message>
    <message>
      <source>spiral</source>
      <translation>焦点</translation>
    </message>
    <message>
      <source>centre</source>
      <translation>中心</translation>
    </message>
    <message>
      <source>What the set is for</source>
      <translation>集合的用途</translation>
    </message>
    <message>
      <source>as an invariant</source>
      <translation>作为不变集</translation>
    </message>
    <message>
      <source>as an initial set</source>
      <translation>作为初始集</translation>
    </message>
    <message>
      <source>as a safe set</source>
      <translation>作为安全集</translation>
    </message>
    <message>
      <source>The variable across</source>
      <translation>横轴变量</translation>
    </message>
    <message>
      <source>The variable upward</source>
      <translation>纵轴变量</translation>
    </message>
    <message>
      <source>Where the slice cuts %1</source>
      <translation>截面在 %1 上的位置</translation>
    </message>
    <message>
      <source>against</source>
      <translation>对</translation>
    </message>
    <message>
      <source>A Lyapunov function for all modes</source>
      <translation>所有模态共用的李雅普诺夫函数</translation>
    </message>
    <message>
      <source>to be found</source>
      <translation>待求</translation>
    </message>
    <message>
      <source>The Lyapunov function of mode %1</source>
      <translation>模态 %1 的李雅普诺夫函数</translation>
    </message>
    <message>
      <source>One function for each mode</source>
      <translation>每个模态一个函数</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Analyse</source>
      <translation>分析</translation>
    </message>
    <message>
      <source>Check your functions, or look for some, or for a run that diverges</source>
      <translation>检查您的函数，或寻找函数，或寻找发散的轨线</translation>
    </message>
    <message>
      <source>Bound the dwell time</source>
      <translation>估计驻留时间界</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>保留</translation>
    </message>
    <message>
      <source>Write the functions into the model</source>
      <translation>将函数写入模型</translation>
    </message>
    <message>
      <source>Add invariant</source>
      <translation>添加不变集</translation>
    </message>
    <message>
      <source>Add a sublevel set that is proved invariant</source>
      <translation>添加已证明不变的下水平集</translation>
    </message>
    <message>
      <source>Play the diverging run</source>
      <translation>播放发散的轨线</translation>
    </message>
    <message>
      <source>Stability</source>
      <translation>稳定性</translation>
    </message>
    <message>
      <source>Stability of the origin</source>
      <translation>原点的稳定性</translation>
    </message>
    <message>
      <source>① Every state has a mode</source>
      <translation>① 每个状态都有模态</translation>
    </message>
    <message>
      <source>① Some states have no mode</source>
      <translation>① 有些状态没有模态</translation>
    </message>
    <message>
      <source>① Has every state a mode?</source>
      <translation>① 每个状态都有模态吗？</translation>
    </message>
    <message>
      <source>② No infinitesimal jumps</source>
      <translation>② 没有无穷小跳跃</translation>
    </message>
    <message>
      <source>② Runs would have to jump</source>
      <translation>② 轨线不得不跳跃</translation>
    </message>
    <message>
      <source>② Must runs jump?</source>
      <translation>② 轨线需要跳跃吗？</translation>
    </message>
    <message>
      <source>③ No run gets stuck</source>
      <translation>③ 没有轨线会卡住</translation>
    </message>
    <message>
      <source>③ Runs get stuck</source>
      <translation>③ 轨线会卡住</translation>
    </message>
    <message>
      <source>③ Can runs get stuck?</source>
      <translation>③ 轨线会卡住吗？</translation>
    </message>
    <message>
      <source>proved</source>
      <translation>已证明</translation>
    </message>
    <message>
      <source>refuted</source>
      <translation>已否定</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>未知</translation>
    </message>
    <message>
      <source>checking…</source>
      <translation>检查中…</translation>
    </message>
    <message>
      <source>Exact witness: %1</source>
      <translation>精确反例：%1</translation>
    </message>
    <message>
      <source>Decided in %1 ms.</source>
      <translation>判定用时 %1 毫秒。</translation>
    </message>
    <message>
      <source>Globally asymptotically stable</source>
      <translation>全局渐近稳定</translation>
    </message>
    <message>
      <source>Locally asymptotically stable</source>
      <translation>局部渐近稳定</translation>
    </message>
    <message>
      <source>Stable</source>
      <translation>稳定</translation>
    </message>
    <message>
      <source>Unstable</source>
      <translation>不稳定</translation>
    </message>
    <message>
      <source>Stability is unknown</source>
      <translation>稳定性未知</translation>
    </message>
    <message>
      <source>Your functions: %1. %2</source>
      <translation>您的函数：%1。%2</translation>
    </message>
    <message>
      <source>This holds at %1 only.</source>
      <translation>此结论仅在 %1 时成立。</translation>
    </message>
    <message>
      <source>By floating point, periods from %1 to %2 stabilise.</source>
      <translation>按浮点计算，周期在 %1 到 %2 之间时可镇定。</translation>
    </message>
    <message>
      <source>One period of the diverging signal: %1</source>
      <translation>发散信号的一个周期：%1</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>显示</translation>
    </message>
    <message>
      <source>Mark where it fails, and play a run into the witness</source>
      <translation>标出不成立之处，并播放一条到达反例的轨线</translation>
    </message>
    <message>
      <source>Try longer</source>
      <translation>延长时间再试</translation>
    </message>
    <message>
      <source>Z3 has proved this. A second method is checking it…</source>
      <translation>Z3 已证明此结论，第二种方法正在复核…</translation>
    </message>
    <message>
      <source>The plane shows %1. Esc returns to your values.</source>
      <translation>相平面显示的是 %1。按 Esc 回到您的取值。</translation>
    </message>
    <message>
      <source>Preview: %1</source>
      <translation>预览：%1</translation>
    </message>
    <message>
      <source>confirmed</source>
      <translation>已复核</translation>
    </message>
    <message>
      <source>Name of the claim</source>
      <translation>断言名称</translation>
    </message>
    <message>
      <source>Can every run go on?</source>
      <translation>每条轨线都能继续吗？</translation>
    </message>
    <message>
      <source>Invariants</source>
      <translation>不变集</translation>
    </message>
    <message>
      <source>A set that no run is to leave</source>
      <translation>任何轨线都不应离开的集合</translation>
    </message>
    <message>
      <source>Safety</source>
      <translation>安全性</translation>
    </message>
    <message>
      <source>stays in</source>
      <translation>保持在</translation>
    </message>
    <message>
      <source>through</source>
      <translation>借助</translation>
    </message>
    <message>
      <source>Initial set</source>
      <translation>初始集</translation>
    </message>
    <message>
      <source>Safe set</source>
      <translation>安全集</translation>
    </message>
    <message>
      <source>An invariant that shows it</source>
      <translation>用于证明的不变集</translation>
    </message>
    <message>
      <source>any invariant</source>
      <translation>任一不变集</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>详情</translation>
    </message>
    <message>
      <source>Phase plane</source>
      <translation>相平面</translation>
    </message>
    <message>
      <source>Arrow keys move a pointer, Space clicks, and Shift+Space holds the button down.</source>
      <translation>方向键移动指针，空格键单击，Shift+空格键按住不放。</translation>
    </message>
    <message>
      <source>Line %1, column %2: %3</source>
      <translation>第 %1 行第 %2 列：%3</translation>
    </message>
    <message>
      <source>%1, virtual</source>
      <translation>%1（虚）</translation>
    </message>
    <message>
      <source>%1, sliding</source>
      <translation>%1（滑动）</translation>
    </message>
    <message>
      <source>Find the periodic orbit</source>
      <translation>寻找周期轨道</translation>
    </message>
    <message>
      <source>Find the orbit that the selected run approaches</source>
      <translation>寻找所选轨线趋近的轨道</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>模态</translation>
    </message>
    <message>
      <source>State</source>
      <translation>状态</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>类型</translation>
    </message>
    <message>
      <source>Eigenvalues</source>
      <translation>特征值</translation>
    </message>
    <message>
      <source>Jacobian</source>
      <translation>雅可比矩阵</translation>
    </message>
    <message>
      <source>The equilibria in view</source>
      <translation>视图内的平衡点</translation>
    </message>
    <message>
      <source>transition %1</source>
      <translation>转移 %1</translation>
    </message>
    <message>
      <source>sliding starts</source>
      <translation>滑动开始</translation>
    </message>
    <message>
      <source>sliding ends</source>
      <translation>滑动结束</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>事件</translation>
    </message>
    <message>
      <source>Switches: %1.</source>
      <translation>切换次数：%1。</translation>
    </message>
    <message>
      <source>Only the first %1 of %2 events are listed.</source>
      <translation>共 %2 个事件，仅列出前 %1 个。</translation>
    </message>
    <message>
      <source>Events</source>
      <translation>事件</translation>
    </message>
    <message>
      <source>Click in the plane to start a run.</source>
      <translation>在平面内单击以开始一条轨线。</translation>
    </message>
    <message>
      <source>The mode over time</source>
      <translation>模态随时间的变化</translation>
    </message>
    <message>
      <source>mode</source>
      <translation>模态</translation>
    </message>
    <message>
      <source>Drag a switch to move it. Double-click to add one, or right-click for more. A dark bar is the dwell time.</source>
      <translation>拖动可移动切换点。双击添加切换，右键查看更多。深色条表示驻留时间。</translation>
    </message>
    <message>
      <source>Drag a switch to set that mode's duration.</source>
      <translation>拖动切换点以设置该模态的持续时间。</translation>
    </message>
    <message>
      <source>A mode must last for the dwell time, %1.</source>
      <translation>模态至少要持续驻留时间 %1。</translation>
    </message>
    <message>
      <source>Change a duration</source>
      <translation>更改持续时间</translation>
    </message>
    <message>
      <source>Switch to %1 here</source>
      <translation>在此切换到 %1</translation>
    </message>
    <message>
      <source>Give this segment to %1</source>
      <translation>将此段改为 %1</translation>
    </message>
    <message>
      <source>Delete this segment</source>
      <translation>删除此段</translation>
    </message>
    <message>
      <source>This program may also pass a “when” by, so it has more runs than the graph.</source>
      <translation>此程序也可以略过“when”，因此其轨线多于模态图。</translation>
    </message>
    <message>
      <source>The model as a hybrid program</source>
      <translation>模型的混合程序形式</translation>
    </message>
    <message>
      <source>The selected run</source>
      <translation>所选轨线</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>轨线</translation>
    </message>
    <message>
      <source>Equilibria</source>
      <translation>平衡点</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>程序</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>文本</translation>
    </message>
    <message>
      <source>The model's file</source>
      <translation>模型文件</translation>
    </message>
    <message>
      <source>Discard the typing</source>
      <translation>放弃输入</translation>
    </message>
    <message>
      <source>switches too close to show</source>
      <translation>切换过密，无法显示</translation>
    </message>
    <message>
      <source>sliding</source>
      <translation>滑动</translation>
    </message>
    <message>
      <source>The selected run against time</source>
      <translation>所选轨线随时间的变化</translation>
    </message>
    <message>
      <source>signal</source>
      <translation>信号</translation>
    </message>
    <message>
      <source>until</source>
      <translation>直到</translation>
    </message>
    <message>
      <source>plot</source>
      <translation>绘制</translation>
    </message>
    <message>
      <source>A term to plot against time</source>
      <translation>要随时间绘制的项</translation>
    </message>
    <message>
      <source>any term</source>
      <translation>任意项</translation>
    </message>
    <message>
      <source>Click in the plane, or type a start.</source>
      <translation>在平面内单击，或输入起点。</translation>
    </message>
    <message>
      <source>Next lesson</source>
      <translation>下一课</translation>
    </message>
    <message>
      <source>Hint</source>
      <translation>提示</translation>
    </message>
    <message>
      <source>Show me</source>
      <translation>演示给我看</translation>
    </message>
    <message>
      <source>Leave the lesson</source>
      <translation>退出课程</translation>
    </message>
    <message>
      <source>The lesson asks for '%1', which is not on offer.</source>
      <translation>课程要求执行“%1”，但该操作目前不可用。</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>完成</translation>
    </message>
    <message>
      <source>Click just inside the edge of a domain to make that edge strict, or closed again.</source>
      <translation>在定义域边界内侧单击，使其变为开边界或恢复闭合。</translation>
    </message>
    <message>
      <source>Close the boundary</source>
      <translation>闭合边界</translation>
    </message>
    <message>
      <source>Open the boundary</source>
      <translation>打开边界</translation>
    </message>
    <message>
      <source>Drag an arrow inside a domain: it becomes that mode's velocity.</source>
      <translation>在定义域内拖出一个箭头，作为该模态的速度。</translation>
    </message>
    <message>
      <source>Press inside a domain, and drag that mode's equilibrium to its place.</source>
      <translation>在定义域内按下，并把该模态的平衡点拖到目标位置。</translation>
    </message>
    <message>
      <source>Draw dynamics</source>
      <translation>绘制动力学</translation>
    </message>
    <message>
      <source>Click a cell to paint it with %1. Shift: overlap. Ctrl: take it away. Number keys choose the mode.</source>
      <translation>单击区块将其涂为 %1。Shift：重叠。Ctrl：移除。数字键选择模态。</translation>
    </message>
    <message>
      <source>Paint</source>
      <translation>涂色</translation>
    </message>
    <message>
      <source>Press to start a run, and drag it. Ctrl: backward in time. Shift: no snapping.</source>
      <translation>按下开始一条轨线并可拖动。Ctrl：逆时间。Shift：不吸附。</translation>
    </message>
    <message>
      <source>Drag to move it. Shift: no snapping.</source>
      <translation>拖动以移动。Shift：不吸附。</translation>
    </message>
    <message>
      <source>Click to start a run. Drag to pan, and turn the wheel to zoom.</source>
      <translation>单击开始一条轨线。拖动平移，滚轮缩放。</translation>
    </message>
    <message>
      <source>Reshape</source>
      <translation>调整形状</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>移动</translation>
    </message>
    <message>
      <source>Shift: no snapping. Ctrl: split no mode.</source>
      <translation>Shift：不吸附。Ctrl：不拆分模态。</translation>
    </message>
    <message>
      <source>Shift: no snapping.</source>
      <translation>Shift：不吸附。</translation>
    </message>
    <message>
      <source>Those points make no such shape. Try again.</source>
      <translation>这些点构不成该形状，请重试。</translation>
    </message>
    <message>
      <source>Draw a set</source>
      <translation>绘制集合</translation>
    </message>
    <message>
      <source>Draw a surface</source>
      <translation>绘制切换面</translation>
    </message>
    <message>
      <source>Drag along the line, or click two of its points.</source>
      <translation>沿直线拖动，或单击其上两点。</translation>
    </message>
    <message>
      <source>Drag from the centre to the rim.</source>
      <translation>从圆心拖到圆周。</translation>
    </message>
    <message>
      <source>Drag from the centre to a corner of the box around it.</source>
      <translation>从中心拖到外接矩形的一角。</translation>
    </message>
    <message>
      <source>Click points of the curve; double-click the last, or press Enter.</source>
      <translation>单击曲线上的点；双击最后一点或按回车结束。</translation>
    </message>
    <message>
      <source>Draw a stroke; the simplest curve that follows it is found.</source>
      <translation>画一笔，程序会找出与之贴合的最简曲线。</translation>
    </message>
    <message>
      <source>Drag from one corner to the opposite one.</source>
      <translation>从一角拖到对角。</translation>
    </message>
    <message>
      <source>Click the corners; double-click the last, or press Enter.</source>
      <translation>单击各顶点；双击最后一点或按回车结束。</translation>
    </message>
    <message>
      <source>Drag along the edge; the set lies to your left.</source>
      <translation>沿边界拖动；集合位于前进方向的左侧。</translation>
    </message>
    <message>
      <source>Select and move</source>
      <translation>选择与移动</translation>
    </message>
    <message>
      <source>Start a run</source>
      <translation>开始轨线</translation>
    </message>
    <message>
      <source>Straight surface</source>
      <translation>直线切换面</translation>
    </message>
    <message>
      <source>Circular surface</source>
      <translation>圆形切换面</translation>
    </message>
    <message>
      <source>Elliptic surface</source>
      <translation>椭圆切换面</translation>
    </message>
    <message>
      <source>Surface through points</source>
      <translation>过点切换面</translation>
    </message>
    <message>
      <source>Freehand surface</source>
      <translation>手绘切换面</translation>
    </message>
    <message>
      <source>Paint a mode</source>
      <translation>涂模态</translation>
    </message>
    <message>
      <source>Open or close a boundary</source>
      <translation>打开或闭合边界</translation>
    </message>
    <message>
      <source>Disc</source>
      <translation>圆盘</translation>
    </message>
    <message>
      <source>Ellipse</source>
      <translation>椭圆</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>矩形</translation>
    </message>
    <message>
      <source>Polygon</source>
      <translation>多边形</translation>
    </message>
    <message>
      <source>Half plane</source>
      <translation>半平面</translation>
    </message>
    <message>
      <source>type two numbers with a comma between them, the smaller one first</source>
      <translation>请输入两个用逗号分隔的数，较小的在前</translation>
    </message>
    <message>
      <source>Settings for runs</source>
      <translation>轨线设置</translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation>时间范围</translation>
    </message>
    <message>
      <source>Relative tolerance</source>
      <translation>相对容差</translation>
    </message>
    <message>
      <source>Absolute tolerance</source>
      <translation>绝对容差</translation>
    </message>
    <message>
      <source>follows the state's size</source>
      <translation>随状态大小而定</translation>
    </message>
    <message>
      <source>Where domains overlap</source>
      <translation>定义域重叠处</translation>
    </message>
    <message>
      <source>switch as late as possible</source>
      <translation>尽量晚切换</translation>
    </message>
    <message>
      <source>switch as early as possible</source>
      <translation>尽量早切换</translation>
    </message>
    <message>
      <source>switch at random</source>
      <translation>随机切换</translation>
    </message>
    <message>
      <source>Change the settings</source>
      <translation>更改设置</translation>
    </message>
    <message>
      <source>These settings change runs only. Verdicts cover every way of switching.</source>
      <translation>这些设置只影响轨线。验证结论涵盖所有切换方式。</translation>
    </message>
    <message>
      <source>Ranges</source>
      <translation>坐标范围</translation>
    </message>
    <message>
      <source>Across</source>
      <translation>横轴</translation>
    </message>
    <message>
      <source>Upward</source>
      <translation>纵轴</translation>
    </message>
    <message>
      <source>Export a figure</source>
      <translation>导出图形</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>图形</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>图例</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>尺寸</translation>
    </message>
    <message>
      <source>About Switchplane</source>
      <translation>关于 Switchplane</translation>
    </message>
    <message>
      <source>Design, simulate and verify switched systems.</source>
      <translation>设计、仿真并验证切换系统。</translation>
    </message>
    <message>
      <source>The mathematics is that of “Switched Systems as Hybrid Programs” by Yong Kiam Tan and André Platzer.</source>
      <translation>数学基础来自 Yong Kiam Tan 与 André Platzer 的论文“Switched Systems as Hybrid Programs”。</translation>
    </message>
    <message>
      <source>Free software under the GNU GPL, version 3 or later. The German and Chinese texts are model-translated.</source>
      <translation>自由软件，采用 GNU GPL 第 3 版或更高版本。德文和中文文本由模型翻译。</translation>
    </message>
    <message>
      <source>there are no runs</source>
      <translation>没有轨线</translation>
    </message>
    <message>
      <source>the runs are not finished yet</source>
      <translation>轨线尚未计算完毕</translation>
    </message>
    <message>
      <source>Collecting the proof obligations…</source>
      <translation>正在收集证明义务…</translation>
    </message>
    <message>
      <source>Report as PDF</source>
      <translation>PDF 报告</translation>
    </message>
    <message>
      <source>Runs as CSV</source>
      <translation>轨线（CSV）</translation>
    </message>
    <message>
      <source>Events as CSV</source>
      <translation>事件（CSV）</translation>
    </message>
    <message>
      <source>KeYmaera X archive</source>
      <translation>KeYmaera X 存档</translation>
    </message>
    <message>
      <source>Proof obligations as SMT-LIB</source>
      <translation>证明义务（SMT-LIB）</translation>
    </message>
    <message>
      <source>Model as LaTeX</source>
      <translation>模型（LaTeX）</translation>
    </message>
    <message>
      <source>Back to the model</source>
      <translation>返回模型</translation>
    </message>
    <message>
      <source>New model</source>
      <translation>新建模型</translation>
    </message>
    <message>
      <source>Paste equations</source>
      <translation>粘贴方程</translation>
    </message>
    <message>
      <source>Open a file…</source>
      <translation>打开文件…</translation>
    </message>
    <message>
      <source>Take the first lesson</source>
      <translation>开始第一课</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>最近的文件</translation>
    </message>
    <message>
      <source>From the paper</source>
      <translation>论文中的例子</translation>
    </message>
    <message>
      <source>From practice</source>
      <translation>实际中的例子</translation>
    </message>
    <message>
      <source>With guards, stays and resets</source>
      <translation>带条件、停留和重置</translation>
    </message>
    <message>
      <source>The file could not be opened.</source>
      <translation>无法打开文件。</translation>
    </message>
    <message>
      <source>Another program has changed the file.</source>
      <translation>另一个程序修改了该文件。</translation>
    </message>
    <message>
      <source>Keep mine</source>
      <translation>保留我的版本</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <source>&amp;Model</source>
      <translation>模型(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;Simulate</source>
      <translation>仿真(&amp;S)</translation>
    </message>
    <message>
      <source>Ve&amp;rify</source>
      <translation>验证(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Lessons</source>
      <translation>课程(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>未命名</translation>
    </message>
    <message>
      <source>The Text tab holds typing with an error, which cannot be saved. Save the last valid model?</source>
      <translation>“文本”页中的输入有错误，无法保存。是否保存最后一个有效的模型？</translation>
    </message>
    <message>
      <source>Save the changes to the model?</source>
      <translation>是否保存对模型的更改？</translation>
    </message>
    <message>
      <source>%1 could not be opened.</source>
      <translation>无法打开 %1。</translation>
    </message>
    <message>
      <source>The first system, with all claims about it</source>
      <translation>第一个系统及其全部断言</translation>
    </message>
    <message>
      <source>Open which entry?</source>
      <translation>打开哪个条目？</translation>
    </message>
    <message>
      <source>Models and archives</source>
      <translation>模型与存档</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <source>Lesson files</source>
      <translation>课程文件</translation>
    </message>
    <message>
      <source>%1 could not be written.</source>
      <translation>无法写入 %1。</translation>
    </message>
    <message>
      <source>Another program has changed the file. Saving will replace its changes with yours.</source>
      <translation>另一个程序更改了此文件。保存将以您的更改覆盖它的更改。</translation>
    </message>
    <message>
      <source>Saved, without the typing in the Text tab that has an error.</source>
      <translation>已保存，但不含“文本”页中有错误的输入。</translation>
    </message>
    <message>
      <source>Saved %1.</source>
      <translation>已保存 %1。</translation>
    </message>
    <message>
      <source>The work could not be recovered.</source>
      <translation>无法恢复这份工作。</translation>
    </message>
    <message>
      <source>Switchplane ended with unsaved work from %1.</source>
      <translation>Switchplane 退出时留有 %1 的未保存工作。</translation>
    </message>
    <message>
      <source>Recover it</source>
      <translation>恢复</translation>
    </message>
    <message>
      <source>Discard it</source>
      <translation>丢弃</translation>
    </message>
    <message>
      <source>Copy a few equations first, such as %1, and paste them here to make a model.</source>
      <translation>请先复制几个方程（如 %1），再粘贴到这里以创建模型。</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <source>These equations make no model.</source>
      <translation>这些方程无法构成模型。</translation>
    </message>
    <message>
      <source>The pasted equations make a new model, in place of this one.</source>
      <translation>粘贴的方程将生成新模型，取代当前模型。</translation>
    </message>
    <message>
      <source>Make it</source>
      <translation>创建</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>手册</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>后退</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>目录</translation>
    </message>
    <message>
      <source>Plane and graph</source>
      <translation>平面与模态图</translation>
    </message>
    <message>
      <source>Edit the selected mode or transition</source>
      <translation>编辑所选模态或转移</translation>
    </message>
    <message>
      <source>Add a mode and edit it</source>
      <translation>添加并编辑模态</translation>
    </message>
    <message>
      <source>Draw a transition from the selected mode</source>
      <translation>从所选模态绘制转移</translation>
    </message>
    <message>
      <source>Start in the selected mode</source>
      <translation>从所选模态开始</translation>
    </message>
    <message>
      <source>Try the transition earlier</source>
      <translation>提前尝试该转移</translation>
    </message>
    <message>
      <source>Try the transition later</source>
      <translation>推后尝试该转移</translation>
    </message>
    <message>
      <source>Move it up</source>
      <translation>上移</translation>
    </message>
    <message>
      <source>Move it down</source>
      <translation>下移</translation>
    </message>
    <message>
      <source>Edit the equations as text</source>
      <translation>以文本形式编辑方程</translation>
    </message>
    <message>
      <source>Tool</source>
      <translation>工具</translation>
    </message>
    <message>
      <source>The selected mode</source>
      <translation>所选模态</translation>
    </message>
    <message>
      <source>Graph</source>
      <translation>模态图</translation>
    </message>
    <message>
      <source>Select a mode, or switch to it during play</source>
      <translation>选择模态，或在播放时切换到该模态</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>播放或暂停</translation>
    </message>
    <message>
      <source>Stop all work in progress</source>
      <translation>停止所有正在进行的计算</translation>
    </message>
    <message>
      <source>Type a start</source>
      <translation>输入起点</translation>
    </message>
    <message>
      <source>Seed a grid</source>
      <translation>在网格上布置起点</translation>
    </message>
    <message>
      <source>Seed a circle</source>
      <translation>在圆周上布置起点</translation>
    </message>
    <message>
      <source>Seed the selected set</source>
      <translation>在所选集合内布置起点</translation>
    </message>
    <message>
      <source>Run the other way in time</source>
      <translation>沿相反时间方向运行</translation>
    </message>
    <message>
      <source>Clear all runs</source>
      <translation>清除所有轨线</translation>
    </message>
    <message>
      <source>Slide as Filippov would</source>
      <translation>按 Filippov 方式滑动</translation>
    </message>
    <message>
      <source>Settings for runs…</source>
      <translation>轨线设置…</translation>
    </message>
    <message>
      <source>Show the next refutation</source>
      <translation>显示下一个被否定项</translation>
    </message>
    <message>
      <source>Analyse stability</source>
      <translation>分析稳定性</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>新建(&amp;N)</translation>
    </message>
    <message>
      <source>New from &amp;pasted equations</source>
      <translation>由粘贴的方程新建(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>打开(&amp;O)…</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Gallery</source>
      <translation>示例库(&amp;G)</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>保存(&amp;S)</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
      <source>Export a &amp;figure…</source>
      <translation>导出图形(&amp;F)…</translation>
    </message>
    <message>
      <source>&amp;Export</source>
      <translation>导出(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>退出(&amp;Q)</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>撤销(&amp;U)</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>重做(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Undo: %1</source>
      <translation>撤销(&amp;U)：%1</translation>
    </message>
    <message>
      <source>&amp;Redo: %1</source>
      <translation>重做(&amp;R)：%1</translation>
    </message>
    <message>
      <source>&amp;Delete the selection</source>
      <translation>删除所选内容(&amp;D)</translation>
    </message>
    <message>
      <source>Cancel, or select nothing</source>
      <translation>取消，或清除选择</translation>
    </message>
    <message>
      <source>Copied.</source>
      <translation>已复制。</translation>
    </message>
    <message>
      <source>Copy the plane</source>
      <translation>复制相平面</translation>
    </message>
    <message>
      <source>Copy the time plot</source>
      <translation>复制时间图</translation>
    </message>
    <message>
      <source>Copy the graph</source>
      <translation>复制模态图</translation>
    </message>
    <message>
      <source>Copy the model as LaTeX</source>
      <translation>将模型复制为 LaTeX</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>放大</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>缩小</translation>
    </message>
    <message>
      <source>Zoom to fit the runs or the graph</source>
      <translation>缩放以适应轨线或模态图</translation>
    </message>
    <message>
      <source>Type the ranges…</source>
      <translation>输入坐标范围…</translation>
    </message>
    <message>
      <source>Equal axes</source>
      <translation>等比例坐标轴</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>箭头</translation>
    </message>
    <message>
      <source>Streamlines</source>
      <translation>流线</translation>
    </message>
    <message>
      <source>The selected mode alone</source>
      <translation>仅显示所选模态</translation>
    </message>
    <message>
      <source>Nullclines</source>
      <translation>零倾线</translation>
    </message>
    <message>
      <source>Separatrices</source>
      <translation>分界线</translation>
    </message>
    <message>
      <source>Level sets of V</source>
      <translation>V 的等值线</translation>
    </message>
    <message>
      <source>Sets of the claims</source>
      <translation>断言中的集合</translation>
    </message>
    <message>
      <source>Fan of random signals</source>
      <translation>随机信号束</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>选项卡</translation>
    </message>
    <message>
      <source>Put the keyboard in the plane</source>
      <translation>将键盘焦点移到平面</translation>
    </message>
    <message>
      <source>Put the keyboard in the graph</source>
      <translation>将键盘焦点移到模态图</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>主题</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>浅色</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>深色</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>语言</translation>
    </message>
    <message>
      <source>Open a lesson file…</source>
      <translation>打开课程文件…</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>手册(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;Tutorial</source>
      <translation>教程(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;About Switchplane</source>
      <translation>关于 Switchplane(&amp;A)</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation>结论</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>模型</translation>
    </message>
    <message>
      <source>Plane</source>
      <translation>平面</translation>
    </message>
    <message>
      <source>Both</source>
      <translation>两者</translation>
    </message>
    <message>
      <source>The plane or the graph</source>
      <translation>平面或模态图</translation>
    </message>
    <message>
      <source>Write these transitions into the model, so that they can be edited</source>
      <translation>将这些转移写入模型，以便编辑</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>工具</translation>
    </message>
    <message>
      <source>Runs left: %1</source>
      <translation>剩余轨线：%1</translation>
    </message>
    <message>
      <source>Checks left: %1</source>
      <translation>剩余检查：%1</translation>
    </message>
    <message>
      <source>the kinks and jumps of its terms split this into more than %1 cases</source>
      <translation>各项的折点和跳变将其分成了超过 %1 种情形</translation>
    </message>
    <message>
      <source>this is too large once it is written out</source>
      <translation>展开后太大</translation>
    </message>
    <message>
      <source>loops and ODEs cannot be used here</source>
      <translation>此处不能使用循环和微分方程</translation>
    </message>
    <message>
      <source>there are more than %1 ways through this program</source>
      <translation>此程序的执行路径超过 %1 条</translation>
    </message>
    <message>
      <source>a constant may have at most %1 digits</source>
      <translation>常数最多只能有 %1 位</translation>
    </message>
    <message>
      <source>division by zero</source>
      <translation>除以零</translation>
    </message>
    <message>
      <source>an exponent may be at most %1</source>
      <translation>指数最大为 %1</translation>
    </message>
    <message>
      <source>The known facts about functions such as sin and exp do not prove it, and no counterexample was confirmed for the real functions.</source>
      <translation>关于 sin、exp 等函数的已知事实不足以证明它，对真实函数也未确认任何反例。</translation>
    </message>
    <message>
      <source>It depends on a state where a term has no value or no derivative, as where a denominator is zero.</source>
      <translation>结论取决于某个项无定义或不可导的状态，例如分母为零之处。</translation>
    </message>
    <message>
      <source>The solver ran out of time.</source>
      <translation>求解器超时。</translation>
    </message>
    <message>
      <source>Z3 finds no counterexample, but a second solver says that there is one.</source>
      <translation>Z3 未找到反例，但第二个求解器认为存在反例。</translation>
    </message>
    <message>
      <source>the equations of %1 are not one for each variable; change them in their field instead</source>
      <translation>%1 的方程并非每个变量一个；请在其输入框中修改</translation>
    </message>
    <message>
      <source>this formula would lose its '%1'; change it in its field instead</source>
      <translation>此公式会丢失其中的“%1”；请在其输入框中修改</translation>
    </message>
    <message>
      <source>this is not a text file in UTF-8, UTF-16 or Windows-1252</source>
      <translation>这不是 UTF-8、UTF-16 或 Windows-1252 编码的文本文件</translation>
    </message>
    <message>
      <source>a file may be at most %1 MB in size</source>
      <translation>文件最大为 %1 MB</translation>
    </message>
    <message>
      <source>cannot read the file: %1</source>
      <translation>无法读取文件：%1</translation>
    </message>
    <message>
      <source>this would replace the input %1; choose another file</source>
      <translation>这会覆盖输入文件 %1；请另选文件</translation>
    </message>
    <message>
      <source>this quotation is never closed</source>
      <translation>此引号没有闭合</translation>
    </message>
    <message>
      <source>this comment is never closed</source>
      <translation>此注释没有闭合</translation>
    </message>
    <message>
      <source>an import from outside kyx.math</source>
      <translation>来自 kyx.math 之外的导入</translation>
    </message>
    <message>
      <source>write the definition as %1 %2 %3 …;</source>
      <translation>请将定义写成 %1 %2 %3 …;</translation>
    </message>
    <message>
      <source>%1 is defined twice</source>
      <translation>%1 被定义了两次</translation>
    </message>
    <message>
      <source>an implicit definition</source>
      <translation>隐式定义</translation>
    </message>
    <message>
      <source>a definition starts with Real, Bool or HP and a name</source>
      <translation>定义应以 Real、Bool 或 HP 加名称开头</translation>
    </message>
    <message>
      <source>%1 has a definition, so it cannot be used as a variable</source>
      <translation>%1 已有定义，不能用作变量</translation>
    </message>
    <message>
      <source>the undefined function %1</source>
      <translation>未定义的函数 %1</translation>
    </message>
    <message>
      <source>the blank of an exercise</source>
      <translation>习题中的空白</translation>
    </message>
    <message>
      <source>%1 could be the number or a variable; write 'import kyx.math.%1;' or declare it</source>
      <translation>%1 可能是常数，也可能是变量；请写 'import kyx.math.%1;' 或声明它</translation>
    </message>
    <message>
      <source>%1 takes %2 arguments</source>
      <translation>%1 需要 %2 个参数</translation>
    </message>
    <message>
      <source>this bracket is never closed</source>
      <translation>此括号没有闭合</translation>
    </message>
    <message>
      <source>%1 is not part of a switched system</source>
      <translation>%1不属于切换系统</translation>
    </message>
    <message>
      <source>%1 is never closed by 'End.'</source>
      <translation>%1 没有以“End.”结束</translation>
    </message>
    <message>
      <source>this entry has a problem already; start another with ArchiveEntry</source>
      <translation>此条目已有一个问题；请用 ArchiveEntry 开始新条目</translation>
    </message>
    <message>
      <source>this stands outside Definitions and ProgramVariables</source>
      <translation>此内容位于 Definitions 和 ProgramVariables 之外</translation>
    </message>
    <message>
      <source>this is no KeYmaera X archive: it has no ArchiveEntry</source>
      <translation>这不是 KeYmaera X 存档：其中没有 ArchiveEntry</translation>
    </message>
    <message>
      <source>the connective %1 around a modality</source>
      <translation>模态算子外的联结词 %1</translation>
    </message>
    <message>
      <source>the quantifier %1 in this place</source>
      <translation>此处的量词 %1</translation>
    </message>
    <message>
      <source>%1 &gt; 0 is missing</source>
      <translation>缺少 %1 &gt; 0</translation>
    </message>
    <message>
      <source>%1 is used elsewhere too</source>
      <translation>%1 还用于别处</translation>
    </message>
    <message>
      <source>the quantifier \exists is read only in the ε–δ forms for the origin, and here %1</source>
      <translation>量词 \exists 仅在关于原点的 ε–δ 形式中可读，而此处%1</translation>
    </message>
    <message>
      <source>%1 is no bound on time</source>
      <translation>%1 不是时间的界</translation>
    </message>
    <message>
      <source>%1 is no ball with its centre at the origin</source>
      <translation>%1 不是以原点为中心的球</translation>
    </message>
    <message>
      <source>the starts are no ball around the origin in the variables of the conclusion</source>
      <translation>起点在结论的变量中不构成以原点为中心的球</translation>
    </message>
    <message>
      <source>the quantifiers are other ones, or in another order</source>
      <translation>量词不同或顺序不同</translation>
    </message>
    <message>
      <source>%1 is a further demand</source>
      <translation>%1 是额外的要求</translation>
    </message>
    <message>
      <source>an operator is missing after this number; KeYmaera X reads neither 2x nor 1e-3</source>
      <translation>此数之后缺少运算符；KeYmaera X 不接受 2x 和 1e-3</translation>
    </message>
    <message>
      <source>KeYmaera X lets this minus reach over the factors that follow; put it in brackets</source>
      <translation>KeYmaera X 会让此负号作用于后面的因子；请加上括号</translation>
    </message>
    <message>
      <source>a further modality</source>
      <translation>额外的模态算子</translation>
    </message>
    <message>
      <source>a diamond modality</source>
      <translation>菱形模态算子</translation>
    </message>
    <message>
      <source>this entry has no problem of the form [program] formula</source>
      <translation>此条目没有“[程序] 公式”形式的问题</translation>
    </message>
    <message>
      <source>the value %1 of the flag, which is no mode,</source>
      <translation>不对应任何模态的标志值 %1</translation>
    </message>
    <message>
      <source>arithmetic on a flag that does not count from 1</source>
      <translation>对不从 1 开始计数的标志的运算</translation>
    </message>
    <message>
      <source>a model calls time t, and here t is something else; rename it</source>
      <translation>模型用 t 表示时间，而此处的 t 另有所指；请改名</translation>
    </message>
    <message>
      <source>this entry is named as a claim about the first, but has another system or other assumptions; open one entry at a time</source>
      <translation>此条目被命名为关于第一个条目的命题，但其系统或假设不同；请逐个打开条目</translation>
    </message>
    <message>
      <source>there is no entry %1: the archive has %2</source>
      <translation>没有第 %1 个条目：存档中只有 %2 个</translation>
    </message>
    <message>
      <source>a branch without an ODE</source>
      <translation>没有微分方程的分支</translation>
    </message>
    <message>
      <source>a step after the ODEs</source>
      <translation>微分方程之后的步骤</translation>
    </message>
    <message>
      <source>a loop inside the controller</source>
      <translation>控制器内部的循环</translation>
    </message>
    <message>
      <source>a loop inside the loop</source>
      <translation>循环内部的循环</translation>
    </message>
    <message>
      <source>a choice of ODEs outside a loop</source>
      <translation>循环之外对微分方程的选择</translation>
    </message>
    <message>
      <source>there are two equations for %1'</source>
      <translation>%1' 有两个方程</translation>
    </message>
    <message>
      <source>the variable %1, which is neither in the norm nor the one clock,</source>
      <translation>既不在范数中也不是唯一时钟的变量 %1</translation>
    </message>
    <message>
      <source>the assignment to %1, which is neither the clock nor the flag,</source>
      <translation>对既非时钟也非标志的 %1 的赋值</translation>
    </message>
    <message>
      <source>%1 stands for time here, so it must start at 0 and keep the rate 1</source>
      <translation>%1 在此表示时间，因此必须从 0 开始且速率保持为 1</translation>
    </message>
    <message>
      <source>this step before the loop</source>
      <translation>循环之前的这一步</translation>
    </message>
    <message>
      <source>an invariant under these conditions</source>
      <translation>在这些条件下的不变集</translation>
    </message>
    <message>
      <source>the flag %1 may start with a value that is no mode; assume or assign a mode first</source>
      <translation>标志 %1 的初值可能不是模态；请先假设或赋予一个模态</translation>
    </message>
    <message>
      <source>the clock %1 may start below 0; assume %1 &gt;= 0 or reset it first</source>
      <translation>时钟 %1 的初值可能小于 0；请假设 %1 &gt;= 0 或先将其复位</translation>
    </message>
    <message>
      <source>the entry assumes something false, so it claims nothing</source>
      <translation>该条目的假设为假，因此没有断言任何内容</translation>
    </message>
    <message>
      <source>the precondition %1 cannot be kept: only a safety claim can restrict where runs start</source>
      <translation>无法保留前置条件 %1：只有安全性命题能限制轨线的起点</translation>
    </message>
    <message>
      <source>%1 names the region, which holds at the start and in every domain and is used nowhere else; give this predicate another name</source>
      <translation>%1 表示区域，它在起点和每个定义域中成立且不用于别处；请为此谓词另取名称</translation>
    </message>
    <message>
      <source>KeYmaera X has no sign function and no conditional terms, so %1 cannot be written for it outside an ODE or a formula</source>
      <translation>KeYmaera X 没有符号函数和条件项，因此在微分方程或公式之外无法写出 %1</translation>
    </message>
    <message>
      <source>a hybrid program cannot force the transition from %1 to %2 by 'when', so this model cannot be written for KeYmaera X; end the domain there, and use a guard</source>
      <translation>混成程序无法用“when”强制从 %1 到 %2 的转移，因此无法为 KeYmaera X 导出此模型；请让定义域在该处结束，并改用条件</translation>
    </message>
    <message>
      <source>KeYmaera X has no logarithm, so this model cannot be written for it</source>
      <translation>KeYmaera X 没有对数，因此无法导出此模型</translation>
    </message>
    <message>
      <source>KeYmaera X has no floor, which ceil, round, mod, square and sawtooth need too, so this model cannot be written for it</source>
      <translation>KeYmaera X 没有 floor（ceil、round、mod、square 和 sawtooth 也需要它），因此无法导出此模型</translation>
    </message>
    <message>
      <source>KeYmaera X has no atan, asin or acos, so this model cannot be written for it</source>
      <translation>KeYmaera X 没有 atan、asin 或 acos，因此无法导出此模型</translation>
    </message>
    <message>
      <source>a model file starts with format = %1</source>
      <translation>模型文件应以 format = %1 开头</translation>
    </message>
    <message>
      <source>this file has format %1, and this version of Switchplane reads format %2</source>
      <translation>此文件的格式为 %1，而此版本的 Switchplane 读取格式 %2</translation>
    </message>
    <message>
      <source>an input is written %1 = { assume = "abs(%1) &lt;= 1", value = "sin(time)" }; a known signal is a definition</source>
      <translation>输入应写作 %1 = { assume = "abs(%1) &lt;= 1", value = "sin(time)" }；已知信号应写作定义</translation>
    </message>
    <message>
      <source>the model needs a [switching] table with its kind, such as kind = "state"</source>
      <translation>模型需要一个 [switching] 表并指明类型，例如 kind = "state"</translation>
    </message>
    <message>
      <source>a position is two numbers of up to a million, such as [120, 40]</source>
      <translation>位置是两个不超过一百万的数，如 [120, 40]</translation>
    </message>
    <message>
      <source>a colour is written like "#0072b2"</source>
      <translation>颜色的写法如 "#0072b2"</translation>
    </message>
    <message>
      <source>a range is two rising numbers, such as [-4, 4]</source>
      <translation>范围是两个递增的数，例如 [-4, 4]</translation>
    </message>
    <message>
      <source>two columns are named %1</source>
      <translation>有两列都名为 %1</translation>
    </message>
    <message>
      <source>'%1' is no finite number</source>
      <translation>“%1”不是有限的数</translation>
    </message>
    <message>
      <source>a number is missing here</source>
      <translation>此处缺少一个数</translation>
    </message>
    <message>
      <source>'%1' has a separator for thousands; save the numbers without one</source>
      <translation>“%1”含有千位分隔符；请不带分隔符保存</translation>
    </message>
    <message>
      <source>'%1' may have a separator for thousands; write %2, or %3 if it is a decimal</source>
      <translation>'%1' 可能含有千位分隔符；请写 %2，若为小数则写 %3</translation>
    </message>
    <message>
      <source>'%1' is in brackets, as accounts write a negative number; use a minus sign</source>
      <translation>“%1”带括号，像是会计记法中的负数；请改用负号</translation>
    </message>
    <message>
      <source>'%1' looks like a date, not a number</source>
      <translation>“%1”看起来是日期而不是数</translation>
    </message>
    <message>
      <source>the row '%1' looks like a summary, not a start; remove it, or give it another label</source>
      <translation>行 '%1' 像是汇总而非起点；请删除它或更换标签</translation>
    </message>
    <message>
      <source>this row has more cells than the header; with decimal commas, separate the cells by semicolons</source>
      <translation>此行的单元格比表头多；若小数点用逗号，请用分号分隔单元格</translation>
    </message>
    <message>
      <source>there are no starts below the header</source>
      <translation>表头下面没有起点</translation>
    </message>
    <message>
      <source>no row names the variables %1; put them in a header above the starts</source>
      <translation>没有一行列出变量 %1；请把它们作为表头放在起点上方</translation>
    </message>
    <message>
      <source>nesting may be at most %1 deep</source>
      <translation>嵌套最多 %1 层</translation>
    </message>
    <message>
      <source>Decimals take a point, as in 0.5.</source>
      <translation>小数使用小数点，如 0.5。</translation>
    </message>
    <message>
      <source>This is a no-break space; type a plain one.</source>
      <translation>这是不换行空格；请输入普通空格。</translation>
    </message>
    <message>
      <source>Remove the Markdown fence around the file.</source>
      <translation>请去掉文件外面的 Markdown 代码围栏。</translation>
    </message>
    <message>
      <source>Use straight quotes: "…".</source>
      <translation>请使用直引号："…"。</translation>
    </message>
    <message>
      <source>Put text, terms and formulas in double quotes.</source>
      <translation>文本、项和公式请放在双引号中。</translation>
    </message>
    <message>
      <source>expected a finite number or a text in quotes</source>
      <translation>此处应为有限的数或带引号的文本</translation>
    </message>
    <message>
      <source>this is not valid TOML (%1).</source>
      <translation>这不是有效的 TOML（%1）。</translation>
    </message>
    <message>
      <source>unknown key '%1'; did you mean '%2'?</source>
      <translation>未知的键“%1”；是否想写“%2”？</translation>
    </message>
    <message>
      <source>unknown key '%1'; the keys here are %2</source>
      <translation>未知的键“%1”；此处可用的键有 %2</translation>
    </message>
    <message>
      <source>'%1' takes a list in square brackets</source>
      <translation>“%1”应为方括号中的列表</translation>
    </message>
    <message>
      <source>'%1' takes a whole number</source>
      <translation>“%1”应为整数</translation>
    </message>
    <message>
      <source>'%1' is one of %2, not '%3'</source>
      <translation>“%1”应为 %2 之一，而不是“%3”</translation>
    </message>
    <message>
      <source>'%1' is a table, written [%1]</source>
      <translation>“%1”是一个表，写作 [%1]</translation>
    </message>
    <message>
      <source>each '%1' is a table of its own, written [[%1]]</source>
      <translation>每个“%1”各是一个表，写作 [[%1]]</translation>
    </message>
    <message>
      <source>a term is too large to expand</source>
      <translation>某一项过大，无法展开</translation>
    </message>
    <message>
      <source>there is not enough memory for this</source>
      <translation>内存不足</translation>
    </message>
    <message>
      <source>Switchplane failed at this (%1)</source>
      <translation>Switchplane 未能完成此操作（%1）</translation>
    </message>
    <message>
      <source>The model cannot be checked: %1.</source>
      <translation>无法检查该模型：%1。</translation>
    </message>
    <message>
      <source>The solver stopped unexpectedly, perhaps at its memory limit.</source>
      <translation>求解器意外停止，可能是达到了内存上限。</translation>
    </message>
    <message>
      <source>a limit on memory or processes leaves no room for the solver</source>
      <translation>内存或进程数的限制使求解器无法运行</translation>
    </message>
    <message>
      <source>The solver cannot start with memory capped at %1 MB.</source>
      <translation>内存上限为 %1 MB 时求解器无法启动。</translation>
    </message>
    <message>
      <source>The solver's program %1 ended as soon as it was started.</source>
      <translation>求解器程序 %1 刚启动就结束了。</translation>
    </message>
    <message>
      <source>The solver's answer could not be read: %1.</source>
      <translation>无法读取求解器的回答：%1。</translation>
    </message>
    <message>
      <source>The solver's program %1 could not be started: %2.</source>
      <translation>无法启动求解器程序 %1：%2。</translation>
    </message>
    <message>
      <source>the name '%1' is already taken; a helper line needs a new one</source>
      <translation>名称“%1”已被占用；辅助行需要新的名称</translation>
    </message>
    <message>
      <source>an equation such as x' = …</source>
      <translation>形如 x' = … 的方程</translation>
    </message>
    <message>
      <source>the left side is %1, but the right side is %2</source>
      <translation>左边是 %1，而右边是 %2</translation>
    </message>
    <message>
      <source>%1 is a variable, so its equation gives its rate: %1' = …</source>
      <translation>%1 是变量，其方程应给出它的变化率：%1' = …</translation>
    </message>
    <message>
      <source>this equation holds no derivative to solve for</source>
      <translation>此方程不含可解出的导数</translation>
    </message>
    <message>
      <source>this equation is not linear in %1; write it as %1 = …</source>
      <translation>此方程关于 %1 不是线性的；请写作 %1 = …</translation>
    </message>
    <message>
      <source>%1 cancels out of this equation</source>
      <translation>%1 在此方程中被消去了</translation>
    </message>
    <message>
      <source>this equation holds both %1 and %2, and no other gives one of them; solve for each</source>
      <translation>此方程同时含有 %1 和 %2，且没有其他方程给出其中之一；请分别解出</translation>
    </message>
    <message>
      <source>there are two equations for %1</source>
      <translation>%1 有两个方程</translation>
    </message>
    <message>
      <source>the equation for %1' is missing; write %1' = 0 if it stands still</source>
      <translation>缺少 %1' 的方程；若它保持不变，请写 %1' = 0</translation>
    </message>
    <message>
      <source>'else' and the value where the condition fails</source>
      <translation>“else”以及条件不成立时的值</translation>
    </message>
    <message>
      <source>decimals take a point: write %1.%2, not %1,%2</source>
      <translation>小数使用小数点：请写 %1.%2，而不是 %1,%2</translation>
    </message>
    <message>
      <source>write &gt;= for 'at least' or -&gt; for 'implies', not =&gt;</source>
      <translation>“至少”写作 &gt;=，“蕴含”写作 -&gt;，不要写 =&gt;</translation>
    </message>
    <message>
      <source>write &lt;=, not =&lt;</source>
      <translation>请写 &lt;=，而不是 =&lt;</translation>
    </message>
    <message>
      <source>use round brackets to group terms, and * to multiply</source>
      <translation>请用圆括号分组，用 * 表示乘法</translation>
    </message>
    <message>
      <source>only a variable has a derivative, and only a matrix can be transposed</source>
      <translation>只有变量才有导数，只有矩阵才能转置</translation>
    </message>
    <message>
      <source>a control character cannot be used here</source>
      <translation>此处不能使用控制字符</translation>
    </message>
    <message>
      <source>the character '%1' cannot be used here</source>
      <translation>此处不能使用字符“%1”</translation>
    </message>
    <message>
      <source>'%1' is no function; to multiply, write %1*(…)</source>
      <translation>“%1”不是函数；相乘请写 %1*(…)</translation>
    </message>
    <message>
      <source>an operator is missing; did you mean %1*%2?</source>
      <translation>缺少运算符；是否想写 %1*%2？</translation>
    </message>
    <message>
      <source>unknown function '%1'; did you mean %2?</source>
      <translation>未知函数“%1”；是否想写 %2？</translation>
    </message>
    <message>
      <source>unknown function '%1'; there are %2</source>
      <translation>未知函数“%1”；可用的有 %2</translation>
    </message>
    <message>
      <source>unknown name '%1'; did you mean %2?</source>
      <translation>未知名称“%1”；是否想写 %2？</translation>
    </message>
    <message>
      <source>unknown name '%1'</source>
      <translation>未知名称“%1”</translation>
    </message>
    <message>
      <source>expected %1, but the text ends</source>
      <translation>此处应为%1，但文本已结束</translation>
    </message>
    <message>
      <source>expected %1, but found '%2'</source>
      <translation>此处应为%1，但遇到了“%2”</translation>
    </message>
    <message>
      <source>an index from %1 to %2 is needed here; to multiply, write *</source>
      <translation>此处需要 %1 到 %2 的下标；乘法请写 *</translation>
    </message>
    <message>
      <source>this is written %1, but the number of arguments here is %2</source>
      <translation>应写作 %1，但此处的自变量个数是 %2</translation>
    </message>
    <message>
      <source>'%1' is no variable; the variables are %2</source>
      <translation>“%1”不是变量；变量有 %2</translation>
    </message>
    <message>
      <source>NumPy's square(x) is written x^2; the square wave is square(t), with no prefix</source>
      <translation>NumPy 的 square(x) 应写作 x^2；方波是不带前缀的 square(t)</translation>
    </message>
    <message>
      <source>%1 needs %2 among the variables; add it, or name the rate, as in x' = v, v' = -x</source>
      <translation>%1 要求变量中有 %2；请添加它，或为变化率命名，如 x' = v, v' = -x</translation>
    </message>
    <message>
      <source>%1 is no variable, so it can stand only in an ODE, not in a helper line or elsewhere</source>
      <translation>%1 不是变量，只能出现在微分方程中，不能用于辅助行或其他地方</translation>
    </message>
    <message>
      <source>this needs its arguments in brackets, as in %1</source>
      <translation>自变量需写在括号中，如 %1</translation>
    </message>
    <message>
      <source>%1 is defined in terms of itself (%2 → %1); a quantity that changes is a variable with an equation such as %1' = …</source>
      <translation>%1 由其自身定义（%2 → %1）；随时间变化的量应是变量，并有形如 %1' = … 的方程</translation>
    </message>
    <message>
      <source>in %1: %2</source>
      <translation>在 %1 中：%2</translation>
    </message>
    <message>
      <source>an operator or the end</source>
      <translation>运算符或结尾</translation>
    </message>
    <message>
      <source>a term is needed here, not a comparison; move everything to one side</source>
      <translation>此处需要项，而不是比较式；请把所有内容移到一边</translation>
    </message>
    <message>
      <source>a comparison</source>
      <translation>比较式</translation>
    </message>
    <message>
      <source>separate equations with commas, semicolons or lines</source>
      <translation>请用逗号、分号或换行分隔方程</translation>
    </message>
    <message>
      <source>the nondeterministic assignment %1 := * is not supported</source>
      <translation>不支持非确定性赋值 %1 := *</translation>
    </message>
    <message>
      <source>an assignment is written %1 := …</source>
      <translation>赋值写作 %1 := …</translation>
    </message>
    <message>
      <source>an assignment, a test, 'if' or '{'</source>
      <translation>赋值、测试、“if”或“{”</translation>
    </message>
    <message>
      <source>separate resets with commas</source>
      <translation>请用逗号分隔各个重置</translation>
    </message>
    <message>
      <source>a reset is written as v := -v</source>
      <translation>重置应写作 v := -v</translation>
    </message>
    <message>
      <source>the two sides of this reset differ in size</source>
      <translation>此重置两边的尺寸不同</translation>
    </message>
    <message>
      <source>only a variable can be reset</source>
      <translation>只有变量才能重置</translation>
    </message>
    <message>
      <source>%1 is reset twice</source>
      <translation>%1 被重置了两次</translation>
    </message>
    <message>
      <source>resets all use the value that %1 had before; separate them with commas</source>
      <translation>所有重置都使用 %1 之前的值；请用逗号分隔</translation>
    </message>
    <message>
      <source>a %1 matrix cannot divide; for each entry write ./</source>
      <translation>%1 矩阵不能作除数；逐元素相除请写 ./</translation>
    </message>
    <message>
      <source>%1%2%3%4 is ambiguous; write (%1%2%3)*%4 or %1%2(%3*%4)</source>
      <translation>%1%2%3%4 有歧义；请写作 (%1%2%3)*%4 或 %1%2(%3*%4)</translation>
    </message>
    <message>
      <source>only a square matrix has powers, and only whole ones from 1 to %1; this is %2. For each entry write .^</source>
      <translation>只有方阵才有幂，且指数须为 1 到 %1 的整数；此矩阵是 %2。逐元素求幂请写 .^</translation>
    </message>
    <message>
      <source>only a matrix can be transposed</source>
      <translation>只有矩阵才能转置</translation>
    </message>
    <message>
      <source>for an absolute value write abs(…)</source>
      <translation>绝对值请写 abs(…)</translation>
    </message>
    <message>
      <source>a number, a name or '('</source>
      <translation>数、名称或“(”</translation>
    </message>
    <message>
      <source>the sizes %1 and %2 do not fit; they must be the same here</source>
      <translation>尺寸 %1 与 %2 不匹配；此处必须相同</translation>
    </message>
    <message>
      <source>a matrix may have at most %1 rows and columns</source>
      <translation>矩阵最多有 %1 行和列</translation>
    </message>
    <message>
      <source>this has %1 rows, but what stands beside it has %2</source>
      <translation>此项有 %1 行，而旁边的有 %2 行</translation>
    </message>
    <message>
      <source>this is too large once it is written out: the limit is %1 symbols, %2 deep</source>
      <translation>展开后过大：上限为 %1 个符号、%2 层</translation>
    </message>
    <message>
      <source>a term is needed here, not a %1 matrix</source>
      <translation>此处需要项，而不是 %1 矩阵</translation>
    </message>
    <message>
      <source>a term is needed here, not a condition; in brackets it counts as 1 or 0</source>
      <translation>此处需要项，而不是条件；加上括号后它取值 1 或 0</translation>
    </message>
    <message>
      <source>a condition is needed here; compare the term with something, as in … &gt;= 0</source>
      <translation>此处需要条件；请将该项与某值比较，如 … &gt;= 0</translation>
    </message>
    <message>
      <source>a %1 matrix cannot multiply a %2 one: it has %3 columns, and the other %4 rows</source>
      <translation>%1 矩阵不能乘以 %2 矩阵：前者有 %3 列，后者有 %4 行</translation>
    </message>
    <message>
      <source>this row has %1 entries, but the one above has %2; a space before a sign and none after it starts an entry</source>
      <translation>此行有 %1 个元素，而上一行有 %2 个；正负号前有空格而后无空格时即开始新元素</translation>
    </message>
    <message>
      <source>line %1 of the lesson's model: %2</source>
      <translation>课程模型的第 %1 行：%2</translation>
    </message>
    <message>
      <source>each step needs a table 'done' that says when it is done</source>
      <translation>每一步都需要一个“done”表来说明何时完成</translation>
    </message>
    <message>
      <source>a lesson needs at least one [[step]]</source>
      <translation>课程至少需要一个 [[step]]</translation>
    </message>
    <message>
      <source>'%1' cannot be a name: use letters, digits and _, starting with a letter, and no function's name</source>
      <translation>“%1”不能作为名称：请使用字母、数字和 _，以字母开头，且不能是函数名</translation>
    </message>
    <message>
      <source>the name '%1' is already taken</source>
      <translation>名称“%1”已被使用</translation>
    </message>
    <message>
      <source>there is no parameter '%1'; did you mean %2?</source>
      <translation>没有参数“%1”；是否想写 %2？</translation>
    </message>
    <message>
      <source>there is no parameter '%1'</source>
      <translation>没有参数“%1”</translation>
    </message>
    <message>
      <source>the pieces of %1 depend on the input %2, which a domain cannot name</source>
      <translation>%1 的分段取决于输入 %2，而定义域不能含有输入</translation>
    </message>
    <message>
      <source>the input %1 may stand only in ODEs; a quantity that is unknown but constant is a parameter with an assumption</source>
      <translation>输入 %1 只能出现在微分方程中；未知但恒定的量应是带假设的参数</translation>
    </message>
    <message>
      <source>Any of these %1 modes may follow any other, which takes too many arrows.</source>
      <translation>这 %1 个模态可以任意相接，所需箭头太多。</translation>
    </message>
    <message>
      <source>A mode graph has no samples.</source>
      <translation>模态图没有采样。</translation>
    </message>
    <message>
      <source>This controller takes too many arrows.</source>
      <translation>此控制器所需箭头太多。</translation>
    </message>
    <message>
      <source>A mode graph starts in one mode or in any, with its clock at 0, and 'init' does not.</source>
      <translation>模态图从某一个或任意模态开始，且时钟为 0，而“init”并非如此。</translation>
    </message>
    <message>
      <source>The controller can start outside the first mode's domain, and a mode graph cannot.</source>
      <translation>控制器可以在第一个模态的定义域之外启动，而模态图不能。</translation>
    </message>
    <message>
      <source>A transition restarts the clock and has one outcome, and a choice of this controller does not.</source>
      <translation>转移会重启时钟且只有一种结果，而此控制器的某个选择并非如此。</translation>
    </message>
    <message>
      <source>In a mode graph a run may stay in its mode, and this controller need not let it.</source>
      <translation>在模态图中轨线可以留在当前模态，而此控制器未必允许。</translation>
    </message>
    <message>
      <source>%1 is %2 at some state, which breaks its assumption; limit the value, as with sat(…)</source>
      <translation>%1 在某个状态下为 %2，违反了其假设；请限制其值，如用 sat(…)</translation>
    </message>
    <message>
      <source>%1 is %2 at time %3, which breaks its assumption</source>
      <translation>%1 在时刻 %3 为 %2，违反了其假设</translation>
    </message>
    <message>
      <source>there is no input '%1'; did you mean %2?</source>
      <translation>没有输入“%1”；是指 %2 吗？</translation>
    </message>
    <message>
      <source>there is no input '%1'</source>
      <translation>没有输入“%1”</translation>
    </message>
    <message>
      <source>from time %1 on, the signal breaks the assumption on %2</source>
      <translation>从时刻 %1 起，信号违反了关于 %2 的假设</translation>
    </message>
    <message>
      <source>a name is needed here</source>
      <translation>此处需要名称</translation>
    </message>
    <message>
      <source>a model has 1 to %1 variables</source>
      <translation>模型应有 1 到 %1 个变量</translation>
    </message>
    <message>
      <source>%1 is the rate of %2, which must be a variable too</source>
      <translation>%1 是 %2 的变化率，后者也必须是变量</translation>
    </message>
    <message>
      <source>%1 is the name of a mode and of something else; rename one of them</source>
      <translation>%1 既是模态名又是其他对象的名称；请重命名其一</translation>
    </message>
    <message>
      <source>a model has at most %1 inputs</source>
      <translation>模型最多有 %1 个输入</translation>
    </message>
    <message>
      <source>a function is named with its arguments, which must differ, as in friction(v, mu)</source>
      <translation>函数名应带有互不相同的自变量，如 friction(v, mu)</translation>
    </message>
    <message>
      <source>'%1' is taken, and this kind of switching needs it; choose another name with %2 = "…"</source>
      <translation>“%1”已被使用，而此切换方式需要它；请用 %2 = "…" 另取名称</translation>
    </message>
    <message>
      <source>a model has 1 to %1 modes</source>
      <translation>模型应有 1 到 %1 个模态</translation>
    </message>
    <message>
      <source>no equation here has a derivative; write one as x' = … or dx/dt = …</source>
      <translation>这些方程都不含导数；请写作 x' = … 或 dx/dt = …</translation>
    </message>
    <message>
      <source>pasted equations may have at most %1 characters</source>
      <translation>粘贴的方程最多有 %1 个字符</translation>
    </message>
    <message>
      <source>the relative tolerance must lie between 0 and 1</source>
      <translation>相对容差必须在 0 与 1 之间</translation>
    </message>
    <message>
      <source>the absolute tolerance cannot be negative</source>
      <translation>绝对容差不能为负</translation>
    </message>
    <message>
      <source>the parameter %1 needs a value or an assumption</source>
      <translation>参数 %1 需要取值或假设</translation>
    </message>
    <message>
      <source>only the parameters above this one can be used here, not %1</source>
      <translation>此处只能使用位于其上方的参数，不能使用 %1</translation>
    </message>
    <message>
      <source>%1 has no real value</source>
      <translation>%1 没有实数值</translation>
    </message>
    <message>
      <source>the value %1 = %2 does not satisfy its assumption</source>
      <translation>取值 %1 = %2 不满足其假设</translation>
    </message>
    <message>
      <source>the input %1 needs an assumption, such as abs(%1) &lt;= 1, or a value</source>
      <translation>输入 %1 需要假设（如 abs(%1) &lt;= 1）或取值</translation>
    </message>
    <message>
      <source>an input's value may use time, variables and parameters, but not %1</source>
      <translation>输入的值可以使用时间、变量和参数，但不能使用 %1</translation>
    </message>
    <message>
      <source>an ODE cannot use the clock or the flag (%1); the time since the start is called time</source>
      <translation>微分方程不能使用时钟或标志（%1）；自起始以来的时间叫作 time</translation>
    </message>
    <message>
      <source>a start needs %1 values, for %2, but has %3</source>
      <translation>起点需要 %1 个值（对应 %2），但给出了 %3 个</translation>
    </message>
    <message>
      <source>a controller cannot be run backward in time</source>
      <translation>控制器不能逆时间运行</translation>
    </message>
    <message>
      <source>a mode graph cannot be run backward in time</source>
      <translation>模态图不能沿时间反向运行</translation>
    </message>
    <message>
      <source>this time must be constant, but it depends on %1</source>
      <translation>此时间必须是常数，但它依赖于 %1</translation>
    </message>
    <message>
      <source>this time must be positive</source>
      <translation>此时间必须为正</translation>
    </message>
    <message>
      <source>this time must be finite, and cannot be negative</source>
      <translation>此时间必须有限且不能为负</translation>
    </message>
    <message>
      <source>only variables, the clock %1 and the flag %2 can be assigned, not %3</source>
      <translation>只能给变量、时钟 %1 和标志 %2 赋值，不能给 %3 赋值</translation>
    </message>
    <message>
      <source>only a variable can be given any value, not %1</source>
      <translation>只有变量才能取任意值，%1 不能</translation>
    </message>
    <message>
      <source>%1 is a parameter, and only a variable can be reset; make it a variable with the rate 0</source>
      <translation>%1 是参数，而只有变量才能重置；请将它改为变化率为 0 的变量</translation>
    </message>
    <message>
      <source>only a variable can be reset, not %1</source>
      <translation>只有变量才能重置，%1 不能</translation>
    </message>
    <message>
      <source>'%1' is needed here</source>
      <translation>此处需要“%1”</translation>
    </message>
    <message>
      <source>'%1' does not apply to switching of kind "%2"</source>
      <translation>“%1”不适用于 "%2" 类型的切换</translation>
    </message>
    <message>
      <source>transitions need kind = "graph", not "%1"</source>
      <translation>转移需要 kind = "graph"，而不是 "%1"</translation>
    </message>
    <message>
      <source>the signal goes from %1 to %2, and no transition without 'when' does</source>
      <translation>信号从 %1 转到 %2，但没有不带“when”的转移如此</translation>
    </message>
    <message>
      <source>there is no mode '%1'; did you mean %2?</source>
      <translation>没有模态“%1”；是否想写 %2？</translation>
    </message>
    <message>
      <source>there is no mode '%1'</source>
      <translation>没有模态“%1”</translation>
    </message>
    <message>
      <source>only arbitrary and slow switching follow a signal, and mode graphs</source>
      <translation>只有任意切换、慢切换和模态图才遵循信号</translation>
    </message>
    <message>
      <source>each duration of a signal must be positive</source>
      <translation>信号的每段持续时间都必须为正</translation>
    </message>
    <message>
      <source>a signal is written as A:1.5,B:2</source>
      <translation>信号写作 A:1.5,B:2</translation>
    </message>
    <message>
      <source>the signal leaves %1 after %2, which is less than the dwell time %3</source>
      <translation>信号在 %2 后离开 %1，短于驻留时间 %3</translation>
    </message>
    <message>
      <source>each value of an input's signal must be a decimal or a fraction</source>
      <translation>输入信号的每个值必须是小数或分数</translation>
    </message>
    <message>
      <source>an input's signal is written as 1:0.5,-1:2, each value with how long it is held</source>
      <translation>输入信号写作 1:0.5,-1:2，每个值后跟其保持时间</translation>
    </message>
    <message>
      <source>found no value of %1 that meets its assumption; give it one</source>
      <translation>未找到满足假设的 %1 的值；请给定一个</translation>
    </message>
    <message>
      <source>cannot write the file: %1</source>
      <translation>无法写入文件：%1</translation>
    </message>
    <message>
      <source>stable node</source>
      <translation>稳定结点</translation>
    </message>
    <message>
      <source>stable spiral</source>
      <translation>稳定焦点</translation>
    </message>
    <message>
      <source>unstable node</source>
      <translation>不稳定结点</translation>
    </message>
    <message>
      <source>unstable spiral</source>
      <translation>不稳定焦点</translation>
    </message>
    <message>
      <source>degenerate</source>
      <translation>退化</translation>
    </message>
    <message>
      <source>equilibrium</source>
      <translation>平衡点</translation>
    </message>
    <message>
      <source>virtual equilibrium</source>
      <translation>虚平衡点</translation>
    </message>
    <message>
      <source>sliding equilibrium</source>
      <translation>滑动平衡点</translation>
    </message>
    <message>
      <source>Periodic orbits are found for models that switch by state and do not use time.</source>
      <translation>只能为依状态切换且不含时间的模型寻找周期轨道。</translation>
    </message>
    <message>
      <source>Periodic orbits are found for models without inputs.</source>
      <translation>仅对没有输入的模型查找周期轨道。</translation>
    </message>
    <message>
      <source>No periodic orbit was found.</source>
      <translation>未找到周期轨道。</translation>
    </message>
    <message>
      <source>A neutral periodic orbit with period %1: its largest multiplier is %2.</source>
      <translation>中性周期轨道，周期为 %1：最大乘子为 %2。</translation>
    </message>
    <message>
      <source>A stable periodic orbit with period %1: its largest multiplier is %2.</source>
      <translation>稳定周期轨道，周期为 %1：最大乘子为 %2。</translation>
    </message>
    <message>
      <source>An unstable periodic orbit with period %1: its largest multiplier is %2.</source>
      <translation>不稳定周期轨道，周期为 %1：最大乘子为 %2。</translation>
    </message>
    <message>
      <source>The run stops at t = %1: it has used up its steps.</source>
      <translation>轨线在 t = %1 停止：步数已用完。</translation>
    </message>
    <message>
      <source>The run stops at t = %1: it has used up its switches.</source>
      <translation>轨线在 t = %1 停止：切换次数已用完。</translation>
    </message>
    <message>
      <source>The run stops at t = %1: it has used up its computing time.</source>
      <translation>轨线在 t = %1 停止：计算时间已用完。</translation>
    </message>
    <message>
      <source>The run stops at t = %1: its state or its rates outgrow the range of numbers.</source>
      <translation>轨线在 t = %1 停止：状态或速率超出了数值范围。</translation>
    </message>
    <message>
      <source>The run stops at t = %1: a variable has become too small for the range of numbers, and what follows depends on it.</source>
      <translation>轨线在 t = %1 停止：某个变量已小得超出数值范围，而后续运动取决于它。</translation>
    </message>
    <message>
      <source>The run stops at t = %1: the field changes too abruptly there to be followed.</source>
      <translation>轨线在 t = %1 停止：向量场在该处变化过于剧烈，无法跟踪。</translation>
    </message>
    <message>
      <source>The run stops at t = %1: it has used up its steps, its time or the range of numbers.</source>
      <translation>轨线在 t = %1 时停止：步数、时间或数值范围已用尽。</translation>
    </message>
    <message>
      <source>The run reaches its horizon, t = %1.</source>
      <translation>轨线到达时间终点 t = %1。</translation>
    </message>
    <message>
      <source>The run switches infinitely often as time nears %1 (Zeno behaviour).</source>
      <translation>时间趋近 %1 时轨线切换无穷多次（芝诺现象）。</translation>
    </message>
    <message>
      <source>The state grows without bound as time nears %1.</source>
      <translation>时间趋近 %1 时状态无界增长。</translation>
    </message>
    <message>
      <source>The run leaves the region at t = %1.</source>
      <translation>轨线在 t = %1 时离开状态空间。</translation>
    </message>
    <message>
      <source>The run ends at t = %1: the input %2 cannot go on meeting its assumption.</source>
      <translation>轨线在 t = %1 结束：输入 %2 无法继续满足其假设。</translation>
    </message>
    <message>
      <source>The run ends at t = %1: %2 has no value there or just beyond.</source>
      <translation>轨线在 t = %1 结束：%2 在该处或稍后没有值。</translation>
    </message>
    <message>
      <source>The field has no value where the run is at t = %1.</source>
      <translation>t = %1 时轨线所在处向量场无定义。</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: the modes on both sides push into the surface.</source>
      <translation>轨线在 t = %1 时卡住：两侧的模态都指向切换面。</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: a domain is open here, and its edge cannot be crossed.</source>
      <translation>轨线在 t = %1 时卡住：此处定义域是开的，无法越过其边界。</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: no choice of the controller lets it go on.</source>
      <translation>轨线在 t = %1 时卡住：控制器的任何选择都无法使其继续。</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: its mode must end, and no transition lets it go on.</source>
      <translation>轨线在 t = %1 卡住：当前模态必须结束，且没有转移能让它继续。</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: transitions go round in a loop in which no time passes.</source>
      <translation>轨线在 t = %1 卡住：转移陷入了时间不流逝的循环。</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: the graph does not allow what the signal asks for.</source>
      <translation>轨线在 t = %1 卡住：模态图不允许信号所要求的切换。</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: no mode that it may start in covers the states ahead.</source>
      <translation>轨线在 t = %1 卡住：可作为起点的模态都不覆盖前方的状态。</translation>
    </message>
    <message>
      <source>The run is stuck at t = %1: no mode covers the states ahead.</source>
      <translation>轨线在 t = %1 时卡住：前方的状态没有任何模态。</translation>
    </message>
    <message>
      <source>This is with %1 throughout.</source>
      <translation>其间始终有 %1。</translation>
    </message>
    <message>
      <source>%1 is unstable by itself, and a run may stay in it.</source>
      <translation>%1 本身不稳定，而轨线可以一直停留在其中。</translation>
    </message>
    <message>
      <source>Runs diverge along the cycle %1, repeated: each round stretches some by the factor %2.</source>
      <translation>轨线沿重复的回路 %1 发散：每一圈将某些轨线拉伸 %2 倍。</translation>
    </message>
    <message>
      <source>Looking for a diverging run</source>
      <translation>正在寻找发散的轨线</translation>
    </message>
    <message>
      <source>Looking for Lyapunov functions of degree %1</source>
      <translation>正在寻找 %1 次李雅普诺夫函数</translation>
    </message>
    <message>
      <source>One mode is unstable by itself, so no dwell time helps.</source>
      <translation>有一个模态本身不稳定，任何驻留时间都无济于事。</translation>
    </message>
    <message>
      <source>Stable with any dwell time.</source>
      <translation>任意驻留时间下都稳定。</translation>
    </message>
    <message>
      <source>Stable with a dwell time of %1 or more.</source>
      <translation>驻留时间不小于 %1 时稳定。</translation>
    </message>
    <message>
      <source>Unstable with %1 or less, by the signal %2.</source>
      <translation>不大于 %1 时不稳定，发散信号为 %2。</translation>
    </message>
    <message>
      <source>No bound was found.</source>
      <translation>未找到界。</translation>
    </message>
    <message>
      <source>Dwell times are bounded only where the state never jumps. Analyse stability instead.</source>
      <translation>仅当状态从不跳变时才估计驻留时间。请改用稳定性分析。</translation>
    </message>
    <message>
      <source>Stability is analysed for at most %1 modes.</source>
      <translation>稳定性分析最多支持 %1 个模态。</translation>
    </message>
    <message>
      <source>Dwell times are bounded for linear modes only.</source>
      <translation>只能为线性模态估计驻留时间界。</translation>
    </message>
    <message>
      <source>The origin is no equilibrium: %1 carries a run away from it.</source>
      <translation>原点不是平衡点：%1 会把轨线带离原点。</translation>
    </message>
    <message>
      <source>Runs diverge under the signal %1, repeated.</source>
      <translation>重复信号 %1 时轨线发散。</translation>
    </message>
    <message>
      <source>%1 carries runs away along the ray through %2.</source>
      <translation>%1 使轨线沿过 %2 的射线远离。</translation>
    </message>
    <message>
      <source>Runs circle the origin, and each turn takes them farther from it.</source>
      <translation>轨线绕原点旋转，每转一圈都离原点更远。</translation>
    </message>
    <message>
      <source>Each period shrinks every run in the end: its matrix has spectral radius below 1.</source>
      <translation>周期反复作用最终使每条轨线收缩：其矩阵的谱半径小于 1。</translation>
    </message>
    <message>
      <source>Each period stretches some runs: its matrix has spectral radius above 1.</source>
      <translation>每个周期都会拉伸某些轨线：其矩阵的谱半径大于 1。</translation>
    </message>
    <message>
      <source>The function of %1 is not zero at the origin.</source>
      <translation>%1 的函数在原点不为零。</translation>
    </message>
    <message>
      <source>The function of %1 is not positive.</source>
      <translation>%1 的函数不是正的。</translation>
    </message>
    <message>
      <source>The function grows along %1.</source>
      <translation>该函数沿 %1 增大。</translation>
    </message>
    <message>
      <source>The function rises too much when %1 switches to %2.</source>
      <translation>从 %1 切换到 %2 时函数上升过多。</translation>
    </message>
    <message>
      <source>A run from %1 comes back into %2 on the same ray, %3 times as far out, and can do so again and again.</source>
      <translation>从 %1 出发的轨线在同一射线上回到 %2，距离变为 %3 倍，并可不断重复。</translation>
    </message>
    <message>
      <source>No Lyapunov function and no diverging run was found.</source>
      <translation>既未找到李雅普诺夫函数，也未找到发散的轨线。</translation>
    </message>
    <message>
      <source>All modes share a Lyapunov function.</source>
      <translation>所有模态有公共李雅普诺夫函数。</translation>
    </message>
    <message>
      <source>Each mode has a Lyapunov function, and switching does not undo their fall.</source>
      <translation>每个模态都有李雅普诺夫函数，且切换不会抵消其下降。</translation>
    </message>
    <message>
      <source>Each mode has a function, and around every cycle its decay outweighs what stays and transitions can add.</source>
      <translation>每个模态都有一个函数，沿任一回路其衰减都超过停留和转移可能带来的增长。</translation>
    </message>
    <message>
      <source>Each mode has a function, which is lower at each transition than at the one before.</source>
      <translation>每个模态都有一个函数，它在每次转移时都低于上一次。</translation>
    </message>
    <message>
      <source>This is shown for the linear parts, so it holds near the origin.</source>
      <translation>这是对线性部分证明的，因此在原点附近成立。</translation>
    </message>
    <message>
      <source>Some modes have no function.</source>
      <translation>有些模态没有函数。</translation>
    </message>
    <message>
      <source>The model's own functions show stability.</source>
      <translation>模型自带的函数证明了稳定性。</translation>
    </message>
    <message>
      <source>The model's own functions could be neither proved nor refuted.</source>
      <translation>模型自带的函数既无法证明也无法否定。</translation>
    </message>
    <message>
      <source>That happens arbitrarily near the origin, and at %1.</source>
      <translation>这种情况在任意接近原点处都会发生，在 %1 处也是。</translation>
    </message>
    <message>
      <source>This refutes the function, not stability.</source>
      <translation>被否定的是该函数，而不是稳定性。</translation>
    </message>
    <message>
      <source>Checking the model's own functions</source>
      <translation>正在检查模型自带的函数</translation>
    </message>
    <message>
      <source>A term cannot be worked with: %1.</source>
      <translation>有一个项无法处理：%1。</translation>
    </message>
    <message>
      <source>The origin is no equilibrium: the controller moves a run away from it at the start.</source>
      <translation>原点不是平衡点：控制器在开始时使轨线离开原点。</translation>
    </message>
    <message>
      <source>The origin is no equilibrium: a reset on the way from %1 to %2 moves a run away from it.</source>
      <translation>原点不是平衡点：从 %1 到 %2 的重置使轨线离开原点。</translation>
    </message>
    <message>
      <source>No transition leaves this mode.</source>
      <translation>没有离开此模态的转移。</translation>
    </message>
    <message>
      <source>The transition to %1 must wait for its shortest stay.</source>
      <translation>到 %1 的转移必须等待最短停留时间。</translation>
    </message>
    <message>
      <source>The transition to %1 would lead outside that mode's domain.</source>
      <translation>到 %1 的转移会落在该模态的定义域之外。</translation>
    </message>
    <message>
      <source>The transition to %1 is taken only as its 'when' turns from false to true.</source>
      <translation>到 %1 的转移仅在其“when”由假变真时发生。</translation>
    </message>
    <message>
      <source>No transition's guard holds there.</source>
      <translation>该处没有任何转移的条件成立。</translation>
    </message>
    <message>
      <source>Runs get stuck in %1, as at %2, where its flow leaves the domain.</source>
      <translation>轨线会卡在 %1 中，例如在 %2，其流在此离开定义域。</translation>
    </message>
    <message>
      <source>Runs get stuck in %1, as at %2, where its longest stay ends.</source>
      <translation>轨线会卡在 %1 中，例如在 %2，其最长停留时间在此结束。</translation>
    </message>
    <message>
      <source>It depends on whether a 'when' fires, in a mode whose terms jump.</source>
      <translation>这取决于“when”是否触发，而该模态的项含有跳变。</translation>
    </message>
    <message>
      <source>Runs get stuck in %1, as at %2: it cannot be followed, and no transition is enabled.</source>
      <translation>轨线会卡在 %1 中，例如在 %2：既无法继续，也没有可用的转移。</translation>
    </message>
    <message>
      <source>From every state, %1 can go on or has a transition.</source>
      <translation>从任何状态出发，%1 都能继续或有可用的转移。</translation>
    </message>
    <message>
      <source>The assumption on %1 depends on the state, and may leave no value that can be held.</source>
      <translation>关于 %1 的假设取决于状态，可能不存在能够保持的值。</translation>
    </message>
    <message>
      <source>no value of %1 satisfies its assumption, so everything would be proved</source>
      <translation>%1 没有任何值满足其假设，这会使一切都“被证明”</translation>
    </message>
    <message>
      <source>No parameter values were found that surely meet the assumptions.</source>
      <translation>未找到确定满足假设的参数值。</translation>
    </message>
    <message>
      <source>This may hold only because runs stop in a gap between the domains (①).</source>
      <translation>这可能只是因为轨线停在定义域之间的空隙中才成立（①）。</translation>
    </message>
    <message>
      <source>This may hold only because runs stop at an open boundary (②).</source>
      <translation>这可能只是因为轨线停在开边界上才成立（②）。</translation>
    </message>
    <message>
      <source>This may hold only because runs get stuck (③).</source>
      <translation>这可能只是因为轨线卡住才成立（③）。</translation>
    </message>
    <message>
      <source>Confirmed: this does not rest on Z3 alone.</source>
      <translation>已复核：此结论并非只依赖 Z3。</translation>
    </message>
    <message>
      <source>This rests on Z3 alone: no second method could confirm it in the time.</source>
      <translation>此结论只依赖 Z3：在限定时间内没有第二种方法能够复核。</translation>
    </message>
    <message>
      <source>No mode applies at %1: the domains leave a gap there.</source>
      <translation>%1 处没有可用的模态：定义域在那里留有空隙。</translation>
    </message>
    <message>
      <source>No mode applies at %1: it is on the open boundary of %2, which no domain includes.</source>
      <translation>%1 处没有可用的模态：它位于 %2 的开边界上，不属于任何定义域。</translation>
    </message>
    <message>
      <source>Runs get stuck, as at %1. %2 both push into the surface %3 = 0, and no mode slides along it.</source>
      <translation>轨线会卡住，例如在 %1。%2 都指向切换面 %3 = 0，且没有模态沿其滑动。</translation>
    </message>
    <message>
      <source>Runs get stuck, as at %1. Following %2 leaves the domain at once, and no other mode takes over.</source>
      <translation>轨线会卡住，例如在 %1。沿 %2 运动会立即离开定义域，且没有其他模态接手。</translation>
    </message>
    <message>
      <source>Every state has a mode.</source>
      <translation>每个状态都有模态。</translation>
    </message>
    <message>
      <source>%1 needs no infinitesimal jumps.</source>
      <translation>%1 不需要无穷小跳跃。</translation>
    </message>
    <message>
      <source>%1 would enter its domain from %2, but that boundary is open, so a run would have to jump in.</source>
      <translation>%1 本应从 %2 进入其定义域，但该边界是开的，轨线只能跳进去。</translation>
    </message>
    <message>
      <source>%1 runs up to %2, but that boundary is open, so a run would have to jump out.</source>
      <translation>%1 一直运动到 %2，但该边界是开的，轨线只能跳出去。</translation>
    </message>
    <message>
      <source>From every state, some mode can go on.</source>
      <translation>从每个状态出发都有模态可以继续。</translation>
    </message>
    <message>
      <source>%1 leaves the set at %2.</source>
      <translation>%1 在 %2 处离开该集合。</translation>
    </message>
    <message>
      <source>The transition from %1 to %2 may fire together with another, and then leave the set.</source>
      <translation>从 %1 到 %2 的转移可能与另一转移同时触发，从而离开该集合。</translation>
    </message>
    <message>
      <source>The transition from %1 to %2 fires at the unsafe state %3.</source>
      <translation>从 %1 到 %2 的转移在不安全状态 %3 处触发。</translation>
    </message>
    <message>
      <source>The transition from %1 to %2 can be taken at %3, and its reset leads to %4, outside the set.</source>
      <translation>从 %1 到 %2 的转移可在 %3 处发生，其重置到达集合之外的 %4。</translation>
    </message>
    <message>
      <source>The transition from %1 to %2 can be taken at %3, and then the formula is false.</source>
      <translation>从 %1 到 %2 的转移可在 %3 处发生，此后公式不成立。</translation>
    </message>
    <message>
      <source>No flow and no transition leaves the set.</source>
      <translation>没有任何流或转移离开该集合。</translation>
    </message>
    <message>
      <source>A set that is written with floor, mod or the like cannot be shown invariant.</source>
      <translation>用 floor、mod 等写出的集合无法证明其不变性。</translation>
    </message>
    <message>
      <source>An input's assumption that is written with floor, mod or the like cannot be used.</source>
      <translation>用 floor、mod 等写出的输入假设无法使用。</translation>
    </message>
    <message>
      <source>No run leaves the set.</source>
      <translation>没有轨线离开该集合。</translation>
    </message>
    <message>
      <source>Neither the controller nor any mode leaves the set.</source>
      <translation>控制器和各模态都不会离开该集合。</translation>
    </message>
    <message>
      <source>From %1, the controller sets the clock or the flag so that the formula no longer holds.</source>
      <translation>从 %1 出发，控制器对时钟或标志的设置使公式不再成立。</translation>
    </message>
    <message>
      <source>From %1, the controller assigns values for which the formula no longer holds.</source>
      <translation>从 %1 出发，控制器所赋的值使公式不再成立。</translation>
    </message>
    <message>
      <source>%1 leaves the set at %2, but it is not known whether the controller lets a run get there.</source>
      <translation>%1 在 %2 处离开该集合，但不知控制器是否允许轨线到达那里。</translation>
    </message>
    <message>
      <source>From %1, %2 is outside the set after time %3.</source>
      <translation>从 %1 出发，%2 经过时间 %3 后位于集合之外。</translation>
    </message>
    <message>
      <source>The domain of %1 becomes %2.</source>
      <translation>%1 的定义域变为 %2。</translation>
    </message>
    <message>
      <source>the width of the hysteresis must be positive</source>
      <translation>滞环宽度必须为正</translation>
    </message>
    <message>
      <source>The new parameter %1 = %2 is verified for every positive value.</source>
      <translation>新参数 %1 = %2 将对所有正值进行验证。</translation>
    </message>
    <message>
      <source>The new parameter %1 = %2 sets the width.</source>
      <translation>新参数 %1 = %2 决定宽度。</translation>
    </message>
    <message>
      <source>One condition could not be decided.</source>
      <translation>有一个条件无法判定。</translation>
    </message>
    <message>
      <source>only a model that switches by state has domains to repair</source>
      <translation>只有依状态切换的模型才有可修复的定义域</translation>
    </message>
    <message>
      <source>a sliding mode cannot be added to a model with inputs, since its domain would depend on them</source>
      <translation>无法为带输入的模型添加滑动模态，因为其定义域将取决于输入</translation>
    </message>
    <message>
      <source>The new mode %1 follows %2 where %3.</source>
      <translation>新模态 %1 在 %3 处遵循 %2。</translation>
    </message>
    <message>
      <source>Lie derivatives of %1 along %2: %3</source>
      <translation>%1 沿 %2 的李导数：%3</translation>
    </message>
    <message>
      <source>%1 with %2</source>
      <translation>%1（%2）</translation>
    </message>
    <message>
      <source>%1 and %2</source>
      <translation>%1 和 %2</translation>
    </message>
    <message>
      <source>The witness satisfies: %1</source>
      <translation>反例满足：%1</translation>
    </message>
    <message>
      <source>No state satisfies: %1</source>
      <translation>没有状态满足：%1</translation>
    </message>
    <message>
      <source>The condition for a failure simplifies to false, so the solver was not needed.</source>
      <translation>失败条件化简为假，因此无需求解器。</translation>
    </message>
    <message>
      <source>From the initial state %1, init leads to an unsafe one.</source>
      <translation>从初始状态 %1 出发，init 会到达不安全状态。</translation>
    </message>
    <message>
      <source>The initial state %1 is not safe.</source>
      <translation>初始状态 %1 不安全。</translation>
    </message>
    <message>
      <source>Neither the safe set, the initial set nor their parts prove it; give an invariant.</source>
      <translation>安全集、初始集及其各部分都不足以证明；请给出一个不变集。</translation>
    </message>
    <message>
      <source>No run was found that leaves the safe set.</source>
      <translation>未找到离开安全集的轨线。</translation>
    </message>
    <message>
      <source>The invariant does not hold at the initial state %1.</source>
      <translation>不变集在初始状态 %1 处不成立。</translation>
    </message>
    <message>
      <source>The invariant includes the unsafe state %1.</source>
      <translation>不变集包含不安全的状态 %1。</translation>
    </message>
    <message>
      <source>The invariant is not kept.</source>
      <translation>该不变集不能保持。</translation>
    </message>
    <message>
      <source>Every run stays safe, by the given invariant.</source>
      <translation>由给定的不变集可知，每条轨线都保持安全。</translation>
    </message>
    <message>
      <source>Every run stays safe, by the invariant %1.</source>
      <translation>由不变集 %1 可知，每条轨线都保持安全。</translation>
    </message>
    <message>
      <source>The input %1 stays at %2.</source>
      <translation>输入 %1 保持为 %2。</translation>
    </message>
    <message>
      <source>The input %1 takes %2 values in turn.</source>
      <translation>输入 %1 依次取 %2 个值。</translation>
    </message>
    <message>
      <source>A simulated run from %1 reaches the unsafe state %2 at time %3.</source>
      <translation>从 %1 出发的仿真轨线在时间 %3 到达不安全状态 %2。</translation>
    </message>
    <message>
      <source>Rigorous error bounds confirm it.</source>
      <translation>严格的误差界证实了这一点。</translation>
    </message>
    <message>
      <source>Its error could not be bounded rigorously, but it survives a tighter tolerance and small disturbances.</source>
      <translation>其误差无法严格界定，但在更严的容差和微小扰动下结果不变。</translation>
    </message>
    <message>
      <source>The transition from %1 to %2 leads there.</source>
      <translation>从 %1 到 %2 的转移通向该处。</translation>
    </message>
    <message>
      <source>The terms have too many pieces to try each, and no argument covers them all.</source>
      <translation>各项的分段太多，无法逐一检验，也没有能涵盖全部分段的论证。</translation>
    </message>
    <message>
      <source>Bang-bang control</source>
      <translation>Bang-bang 控制</translation>
    </message>
    <message>
      <source>Full thrust one way and then the other brings a mass to rest in the least time. Each run switches once and rides the curve to the origin, where ③ is refuted.</source>
      <translation>先朝一个方向、再朝反方向全力推动，可使质量块最快静止。每条轨线切换一次并沿曲线到达原点，③ 在原点被否定。</translation>
    </message>
    <message>
      <source>Blow-up within a period</source>
      <translation>周期内的爆破</translation>
    </message>
    <message>
      <source>The second mode sends the state to infinity at time 1.5. Its turn never ends, so the first mode never comes back.</source>
      <translation>第二个模态在时间 1.5 把状态送往无穷。它的时段永远不会结束，第一个模态也就不再出现。</translation>
    </message>
    <message>
      <source>Bouncing ball</source>
      <translation>弹跳球</translation>
    </message>
    <message>
      <source>Each impact reverses the speed and keeps a share c of it. For every such c the ball is proved never to rise above its start. It bounces infinitely often in a finite time.</source>
      <translation>每次碰撞使速度反向并保留其比例 c。已证明对任何这样的 c，球都不会高于起点。它在有限时间内弹跳无穷多次。</translation>
    </message>
    <message>
      <source>Buck converter</source>
      <translation>降压变换器</translation>
    </message>
    <message>
      <source>The switch holds the current in a band, and the voltage settles at the load times that current. The ratings are proved invariant.</source>
      <translation>开关把电流保持在一个带内，电压稳定在负载与电流之积。额定范围被证明是不变集。</translation>
    </message>
    <message>
      <source>Common Lyapunov function</source>
      <translation>公共李雅普诺夫函数</translation>
    </message>
    <message>
      <source>One function falls along both modes, so no signal makes runs diverge. Its sublevel set is proved invariant, and the disc is refuted.</source>
      <translation>同一个函数沿两个模态都下降，因此没有信号能使轨线发散。其下水平集被证明不变，而圆盘被否定。</translation>
    </message>
    <message>
      <source>Crossing</source>
      <translation>穿越</translation>
    </message>
    <message>
      <source>With both domains closed, runs cross the line and switch once. ①, ② and ③ are proved.</source>
      <translation>两个定义域都是闭的，轨线穿过直线并切换一次。①、②、③ 均已证明。</translation>
    </message>
    <message>
      <source>Dry friction on a belt</source>
      <translation>传送带上的干摩擦</translation>
    </message>
    <message>
      <source>The block sticks to the belt, is dragged until the spring wins, and slips again. Sticking is Filippov sliding, so ③ is refuted until a mode is added for it.</source>
      <translation>物块粘在带上被拖动，直到弹簧占上风才再次滑脱。粘滞即 Filippov 滑动，因此在为其添加模态之前 ③ 被否定。</translation>
    </message>
    <message>
      <source>Fuller's problem</source>
      <translation>Fuller 问题</translation>
    </message>
    <message>
      <source>The optimal control switches faster and faster, and reaches the origin after infinitely many switches. Zoom in: every scale looks alike.</source>
      <translation>最优控制切换得越来越快，经无穷多次切换到达原点。放大看看：每个尺度都一样。</translation>
    </message>
    <message>
      <source>Genetic toggle switch</source>
      <translation>基因拨动开关</translation>
    </message>
    <message>
      <source>Two genes repress each other, and runs settle on one of two equilibria. Concentrations are proved to stay bounded.</source>
      <translation>两个基因相互抑制，轨线最终停在两个平衡点之一。浓度被证明保持有界。</translation>
    </message>
    <message>
      <source>Hysteresis</source>
      <translation>滞环</translation>
    </message>
    <message>
      <source>The domains overlap in a band, and runs zigzag inside it. The band is proved invariant for every positive eps.</source>
      <translation>定义域在一条带内重叠，轨线在其中曲折前进。对每个正的 eps，该带都被证明不变。</translation>
    </message>
    <message>
      <source>Infinitesimal jump</source>
      <translation>无穷小跳跃</translation>
    </message>
    <message>
      <source>The domain of B is open, so no run gets across the line and ② is refuted. Close the boundary and they cross.</source>
      <translation>B 的定义域是开的，轨线无法越过直线，② 被否定。闭合边界后就能越过。</translation>
    </message>
    <message>
      <source>Integrate-and-fire neuron</source>
      <translation>积分发放神经元</translation>
    </message>
    <message>
      <source>At its threshold the cell fires, is reset, and is refractory for a while. Each spike adds to a current w that slows the next, so the rate of firing adapts.</source>
      <translation>细胞到达阈值时发放、被重置，并进入一段不应期。每个脉冲都会增大延缓下一脉冲的电流 w，因此发放率会自适应。</translation>
    </message>
    <message>
      <source>Pendulum with a switched damper</source>
      <translation>带切换阻尼的摆</translation>
    </message>
    <message>
      <source>No signal can add energy, and that is proved for the true sine. A bound on the speed alone is refuted.</source>
      <translation>任何信号都不能增加能量，这对真正的正弦函数得到了证明。仅对速度设界则被否定。</translation>
    </message>
    <message>
      <source>Fast periodic switching</source>
      <translation>快速周期切换</translation>
    </message>
    <message>
      <source>Both modes are unstable, yet taking turns quickly makes the origin asymptotically stable. Lengthen the turns and runs diverge.</source>
      <translation>两个模态都不稳定，但快速轮换使原点渐近稳定。加长时段，轨线就会发散。</translation>
    </message>
    <message>
      <source>Pulse-width modulation</source>
      <translation>脉宽调制</translation>
    </message>
    <message>
      <source>The switch is on for a share of each period, and the filter averages the pulses. The voltage settles at that share of the supply.</source>
      <translation>开关在每个周期中导通一定比例的时间，滤波器对脉冲取平均。电压最终稳定在电源电压的这一比例上。</translation>
    </message>
    <message>
      <source>Relay feedback in three dimensions</source>
      <translation>三维继电反馈</translation>
    </message>
    <message>
      <source>A relay drives a third-order plant into an oscillation that slides for part of each turn. ③ is refuted on the sliding strip.</source>
      <translation>继电器使三阶对象产生振荡，每圈都有一段滑动。③ 在滑动带上被否定。</translation>
    </message>
    <message>
      <source>Sampled state feedback</source>
      <translation>采样状态反馈</translation>
    </message>
    <message>
      <source>A controller reads the state every h seconds, and holds its force u in between. That balances an inverted pendulum, unless it samples too slowly: try h = 0.8.</source>
      <translation>控制器每 h 秒读取一次状态，其间保持力 u 不变。这能平衡倒立摆，除非采样太慢：试试 h = 0.8。</translation>
    </message>
    <message>
      <source>Sampled thermostat</source>
      <translation>采样恒温器</translation>
    </message>
    <message>
      <source>The controller looks every half second, so the temperature overshoots its thresholds. The wider range is proved safe, and the thresholds are refuted.</source>
      <translation>控制器每半秒检查一次，因此温度会越过阈值。较宽的范围被证明安全，阈值范围则被否定。</translation>
    </message>
    <message>
      <source>Saturated controller</source>
      <translation>饱和控制器</translation>
    </message>
    <message>
      <source>A damped mass is held against a disturbance d by a force that saturates. The ellipse is proved invariant for every signal of d.</source>
      <translation>一个会饱和的力使带阻尼的质量块抵抗扰动 d。已证明该椭圆对 d 的任何信号都不变。</translation>
    </message>
    <message>
      <source>Sliding dynamics added</source>
      <translation>加入滑动动力学</translation>
    </message>
    <message>
      <source>A third mode carries runs along the line, so ①, ② and ③ are proved. The invariant of the stuck model is now refuted.</source>
      <translation>第三个模态使轨线沿直线运动，①、②、③ 均得到证明。卡住的模型中的不变集现在被否定。</translation>
    </message>
    <message>
      <source>Sliding-mode controller</source>
      <translation>滑模控制器</translation>
    </message>
    <message>
      <source>The sign of s drives runs to the line, and they slide along it to the origin. The sliding motion is no mode of the model, so ③ is refuted.</source>
      <translation>s 的符号把轨线推向直线，再沿其滑向原点。滑动不是模型中的模态，因此 ③ 被否定。</translation>
    </message>
    <message>
      <source>Sliding mode</source>
      <translation>滑模</translation>
    </message>
    <message>
      <source>Both modes push into the line, so runs get stuck there and ③ is refuted. The invariant is proved only because runs stop.</source>
      <translation>两个模态都指向直线，轨线卡在那里，③ 被否定。不变集得证只是因为轨线停止了。</translation>
    </message>
    <message>
      <source>Two spirals, any signal</source>
      <translation>两个螺旋：任意信号</translation>
    </message>
    <message>
      <source>Each mode spirals inward, yet switching at every quarter turn drives the run outward. The origin is unstable.</source>
      <translation>每个模态都向内盘旋，但每四分之一圈切换一次却把轨线推向外。原点不稳定。</translation>
    </message>
    <message>
      <source>Two spirals by quadrant</source>
      <translation>两个螺旋：按象限</translation>
    </message>
    <message>
      <source>Each spiral is used only where it moves toward the origin, which is asymptotically stable. The disc is proved invariant, and the thin ellipse is refuted.</source>
      <translation>每个螺旋只用在靠近原点的区段，原点渐近稳定。圆盘被证明不变，细椭圆被否定。</translation>
    </message>
    <message>
      <source>Two spirals, slow</source>
      <translation>两个螺旋：慢切换</translation>
    </message>
    <message>
      <source>With a dwell time of 3 the origin is asymptotically stable. Bound the dwell time to see how much less would do.</source>
      <translation>驻留时间为 3 时原点渐近稳定。估计驻留时间界，看看最少需要多少。</translation>
    </message>
    <message>
      <source>Thermostat</source>
      <translation>恒温器</translation>
    </message>
    <message>
      <source>The heater switches at 18 and at 22 degrees, and keeps its state in between. The comfortable range is proved safe.</source>
      <translation>加热器在 18 度和 22 度切换，其间保持原状态。舒适范围被证明安全。</translation>
    </message>
    <message>
      <source>Three modes, slow</source>
      <translation>三个模态：慢切换</translation>
    </message>
    <message>
      <source>A third stable mode joins the two spirals, with a Lyapunov function of its own. The same dwell time keeps the origin asymptotically stable.</source>
      <translation>两个螺旋之外加入第三个稳定模态，它有自己的李雅普诺夫函数。相同的驻留时间使原点保持渐近稳定。</translation>
    </message>
    <message>
      <source>Timed thermostat</source>
      <translation>定时恒温器</translation>
    </message>
    <message>
      <source>The heater may burn for 4 minutes at most, and must then rest for a while. The room is proved to stay comfortable. A rest of 7 minutes is too long.</source>
      <translation>加热器至多燃烧 4 分钟，随后必须休息一段时间。已证明室温保持舒适。休息 7 分钟则太长。</translation>
    </message>
    <message>
      <source>Two tanks and one hose</source>
      <translation>两个水箱一根水管</translation>
    </message>
    <message>
      <source>The hose supplies less than the tanks lose, so the switches pile up in finite time. The levels are proved to stay above their marks only because time stops.</source>
      <translation>水管供水少于水箱的流失，切换在有限时间内堆积。水位被证明高于刻度，只是因为时间停止了。</translation>
    </message>
    <message>
      <source>Modes and signals</source>
      <translation>模态与信号</translation>
    </message>
    <message>
      <source>This system has two modes, and the run follows only A. Double-click the coloured strip below the time plot to switch to B.</source>
      <translation>此系统有两个模态，而轨线只遵循 A。双击时间图下方的彩色条，切换到 B。</translation>
    </message>
    <message>
      <source>You can also type A:3,B:1 as the signal.</source>
      <translation>也可以把信号输入为 A:3,B:1。</translation>
    </message>
    <message>
      <source>A signal says which mode is followed when. The state never jumps; only its velocity does.</source>
      <translation>信号规定何时遵循哪个模态。状态从不跳变，跳变的只是速度。</translation>
    </message>
    <message>
      <source>Add two more switches, and drag them to see the run follow.</source>
      <translation>再添加两次切换，拖动它们，观察轨线随之变化。</translation>
    </message>
    <message>
      <source>Each double-click on the strip adds a switch.</source>
      <translation>每双击一次彩色条就添加一次切换。</translation>
    </message>
    <message>
      <source>Every signal gives another run. A verdict is about all of them at once.</source>
      <translation>每个信号给出一条不同的轨线。验证结论同时针对所有轨线。</translation>
    </message>
    <message>
      <source>Open the Program tab and play the run.</source>
      <translation>打开“程序”页并播放轨线。</translation>
    </message>
    <message>
      <source>The play button is in the toolbar; its key is P.</source>
      <translation>播放按钮在工具栏中，快捷键是 P。</translation>
    </message>
    <message>
      <source>The hybrid program is a loop around a choice of ODEs. A run is one way through it.</source>
      <translation>混合程序是对若干微分方程作选择的循环。一条轨线就是其中的一条执行路径。</translation>
    </message>
    <message>
      <source>Gaps</source>
      <translation>空隙</translation>
    </message>
    <message>
      <source>Here the state chooses the mode. Click in the blue domain to start a run.</source>
      <translation>这里由状态选择模态。在蓝色定义域内单击，开始一条轨线。</translation>
    </message>
    <message>
      <source>Anywhere in the lower right will do.</source>
      <translation>右下方任意位置都可以。</translation>
    </message>
    <message>
      <source>The run ends at the hatched band, where no mode applies.</source>
      <translation>轨线停在网纹带处，那里没有可用的模态。</translation>
    </message>
    <message>
      <source>Condition ① asks that every state has a mode. Press Show on its card.</source>
      <translation>条件 ① 要求每个状态都有模态。请按其卡片上的“显示”。</translation>
    </message>
    <message>
      <source>The card is below this lesson.</source>
      <translation>卡片在本课程下方。</translation>
    </message>
    <message>
      <source>The solver found a state in the gap, exactly and without any run.</source>
      <translation>求解器不借助任何轨线，精确地找到了空隙中的一个状态。</translation>
    </message>
    <message>
      <source>Close the gap: change the domain of A so that it reaches the line.</source>
      <translation>填补空隙：修改 A 的定义域，使其延伸到直线。</translation>
    </message>
    <message>
      <source>Type s &gt;= 0, or paint the band with the paint tool.</source>
      <translation>输入 s &gt;= 0，或用涂色工具涂满该带。</translation>
    </message>
    <message>
      <source>The domains now cover the plane, and runs go on across the line.</source>
      <translation>定义域现在覆盖整个平面，轨线可以越过直线继续。</translation>
    </message>
    <message>
      <source>Infinitesimal jumps</source>
      <translation>无穷小跳跃</translation>
    </message>
    <message>
      <source>Start a run in the blue domain and watch it cross the line.</source>
      <translation>在蓝色定义域内开始一条轨线，看它穿过直线。</translation>
    </message>
    <message>
      <source>Click below the line.</source>
      <translation>在直线下方单击。</translation>
    </message>
    <message>
      <source>The run switches at a state that is in both domains.</source>
      <translation>轨线在同时属于两个定义域的状态处切换。</translation>
    </message>
    <message>
      <source>Now make the domain of B strict.</source>
      <translation>现在把 B 的定义域改为严格不等式。</translation>
    </message>
    <message>
      <source>Type s &lt; 0, or click just above the line with the tool that opens a boundary.</source>
      <translation>输入 s &lt; 0，或用打开边界的工具在直线稍上方单击。</translation>
    </message>
    <message>
      <source>Every state still has a mode, yet no run crosses. To enter B it would have to jump to a first state beyond the line, and there is none.</source>
      <translation>每个状态仍有模态，但没有轨线能穿过。要进入 B，它必须跳到直线之外的“第一个”状态，而这样的状态并不存在。</translation>
    </message>
    <message>
      <source>Let Switchplane mend it: press Close the boundaries.</source>
      <translation>让 Switchplane 来修复：按“闭合边界”。</translation>
    </message>
    <message>
      <source>The button is on the card of condition ②.</source>
      <translation>按钮在条件 ② 的卡片上。</translation>
    </message>
    <message>
      <source>Condition ② asks each domain to hold the states at which its mode enters or leaves it.</source>
      <translation>条件 ② 要求每个定义域包含其模态进入或离开它时所在的状态。</translation>
    </message>
    <message>
      <source>Sliding modes</source>
      <translation>滑模</translation>
    </message>
    <message>
      <source>Start a run on either side of the line.</source>
      <translation>在直线任一侧开始一条轨线。</translation>
    </message>
    <message>
      <source>Click anywhere in the plane.</source>
      <translation>在平面内任意位置单击。</translation>
    </message>
    <message>
      <source>Both modes push into the line, so neither can be followed from it. The dashed ghost is Filippov's motion, which the model lacks.</source>
      <translation>两个模态都指向直线，从直线上出发哪个都无法遵循。虚线是 Filippov 运动，模型中没有它。</translation>
    </message>
    <message>
      <source>Condition ③ is refuted. Press Add sliding mode.</source>
      <translation>条件 ③ 被否定。请按“添加滑模”。</translation>
    </message>
    <message>
      <source>The button is on the card of condition ③.</source>
      <translation>按钮在条件 ③ 的卡片上。</translation>
    </message>
    <message>
      <source>The new mode is the blend of A and B that stays on the line.</source>
      <translation>新模态是 A 与 B 的凸组合，恰好停留在直线上。</translation>
    </message>
    <message>
      <source>A real switch cannot slide. Undo the repair, and press Add hysteresis instead.</source>
      <translation>真实的开关无法滑动。撤销这次修复，改按“添加滞环”。</translation>
    </message>
    <message>
      <source>Ctrl+Z undoes.</source>
      <translation>Ctrl+Z 可撤销。</translation>
    </message>
    <message>
      <source>The domains overlap in a band, and the run zigzags between its edges.</source>
      <translation>定义域在一条带内重叠，轨线在其两边之间曲折前进。</translation>
    </message>
    <message>
      <source>Drag the slider of eps down to 0.05 or less.</source>
      <translation>把 eps 的滑块拖到 0.05 或更小。</translation>
    </message>
    <message>
      <source>The slider is under Parameters, on the left.</source>
      <translation>滑块在左侧的“参数”下。</translation>
    </message>
    <message>
      <source>As the band narrows, the zigzag approaches Filippov's motion.</source>
      <translation>带越窄，曲折的轨线越接近 Filippov 运动。</translation>
    </message>
    <message>
      <source>A proof for the wrong reason</source>
      <translation>理由不对的证明</translation>
    </message>
    <message>
      <source>The corner is proved invariant, though every arrow points up or right. Start a run inside it to see why.</source>
      <translation>尽管所有箭头都朝上或朝右，这个角形区域却被证明不变。在其中开始一条轨线，看看原因。</translation>
    </message>
    <message>
      <source>Click to the lower left of the point (1, 1).</source>
      <translation>在点 (1, 1) 的左下方单击。</translation>
    </message>
    <message>
      <source>No run leaves the corner, because every run stops at the line. The warning on the proof says so.</source>
      <translation>没有轨线离开该区域，因为每条轨线都停在直线上。证明旁的警告正说明了这一点。</translation>
    </message>
    <message>
      <source>Let the runs go on: press Add sliding mode.</source>
      <translation>让轨线继续：按“添加滑模”。</translation>
    </message>
    <message>
      <source>The same claim is now refuted. The proof was about the model's fault, and not about the plant.</source>
      <translation>同一断言现在被否定了。之前的证明针对的是模型的缺陷，而不是实际对象。</translation>
    </message>
    <message>
      <source>Press Show on the corner's card to see where runs leave.</source>
      <translation>按 corner 卡片上的“显示”，看轨线从哪里离开。</translation>
    </message>
    <message>
      <source>The card is under Invariants.</source>
      <translation>卡片在“不变集”下。</translation>
    </message>
    <message>
      <source>Settle ①, ② and ③ before you trust an invariant.</source>
      <translation>在相信不变集之前，先解决 ①、②、③。</translation>
    </message>
    <message>
      <source>The first derivative is not enough</source>
      <translation>一阶导数还不够</translation>
    </message>
    <message>
      <source>On the edge of the set y^3 &lt;= 0 the derivative of y^3 is 0, so it seems that no run can leave. Start one below the edge.</source>
      <translation>在集合 y^3 &lt;= 0 的边界上，y^3 的导数为 0，似乎没有轨线能离开。请在边界下方开始一条轨线。</translation>
    </message>
    <message>
      <source>Click a little below the horizontal axis.</source>
      <translation>在横轴稍下方单击。</translation>
    </message>
    <message>
      <source>It leaves. The first and second derivatives vanish on the edge, but the third is positive.</source>
      <translation>它离开了。一阶和二阶导数在边界上为零，但三阶导数为正。</translation>
    </message>
    <message>
      <source>Switchplane looks at as many derivatives as it takes. Press Show on the claim's card.</source>
      <translation>Switchplane 会考察所需的任意多阶导数。请按该断言卡片上的“显示”。</translation>
    </message>
    <message>
      <source>The details button on the card lists the derivatives.</source>
      <translation>卡片上的详情按钮会列出各阶导数。</translation>
    </message>
    <message>
      <source>The whole edge fails, although the first derivative is 0 all along it.</source>
      <translation>整条边界都不成立，尽管一阶导数在其上处处为 0。</translation>
    </message>
    <message>
      <source>Change the rate of y so that the set becomes invariant.</source>
      <translation>修改 y 的变化率，使该集合成为不变集。</translation>
    </message>
    <message>
      <source>Try -y, or -x^2.</source>
      <translation>试试 -y 或 -x^2。</translation>
    </message>
    <message>
      <source>A derivative of 0 decides nothing. The first one that is not 0 does.</source>
      <translation>为 0 的导数说明不了问题，起决定作用的是第一个非零的导数。</translation>
    </message>
    <message>
      <source>Stable modes, unstable system</source>
      <translation>模态稳定，系统不稳定</translation>
    </message>
    <message>
      <source>Each mode spirals inward. Edit the signal so that a run from within the unit circle ends more than 3 from the origin.</source>
      <translation>每个模态都向内盘旋。编辑信号，使从单位圆内出发的轨线终点距原点超过 3。</translation>
    </message>
    <message>
      <source>Switch whenever the run crosses an axis, about every 1.1 time units. While it plays, the keys 1 and 2 switch.</source>
      <translation>每当轨线穿过坐标轴就切换，大约每 1.1 个时间单位一次。播放时可用 1 和 2 键切换。</translation>
    </message>
    <message>
      <source>Each mode moves outward for part of its turn, and the signal uses only those parts.</source>
      <translation>每个模态在一圈中都有一段向外运动，而该信号只利用这些区段。</translation>
    </message>
    <message>
      <source>Press Analyse, under Stability.</source>
      <translation>按“稳定性”下的“分析”。</translation>
    </message>
    <message>
      <source>Its key is F9.</source>
      <translation>快捷键是 F9。</translation>
    </message>
    <message>
      <source>A diverging signal was found and checked: the system is unstable.</source>
      <translation>已找到并核验了一个发散信号：系统不稳定。</translation>
    </message>
    <message>
      <source>Switch by state instead. Give each mode the quadrants in which it moves inward, and analyse again.</source>
      <translation>改为依状态切换。把每个模态向内运动的象限分给它，然后再次分析。</translation>
    </message>
    <message>
      <source>Give A the domain x1*x2 &lt;= 0, and B the domain x1*x2 &gt;= 0.</source>
      <translation>令 A 的定义域为 x1*x2 &lt;= 0，B 的定义域为 x1*x2 &gt;= 0。</translation>
    </message>
    <message>
      <source>Stability belongs to the modes and the rule together.</source>
      <translation>稳定性由模态和切换规则共同决定。</translation>
    </message>
    <message>
      <source>Slow switching</source>
      <translation>慢切换</translation>
    </message>
    <message>
      <source>Each spiral must now be followed for at least the dwell time tau. Press Analyse, under Stability.</source>
      <translation>现在每个螺旋至少要持续驻留时间 tau。按“稳定性”下的“分析”。</translation>
    </message>
    <message>
      <source>This dwell time is too short: a signal still diverges.</source>
      <translation>这个驻留时间太短：仍有信号会发散。</translation>
    </message>
    <message>
      <source>Press Bound the dwell time.</source>
      <translation>按“估计驻留时间界”。</translation>
    </message>
    <message>
      <source>The button is under Stability.</source>
      <translation>按钮在“稳定性”下。</translation>
    </message>
    <message>
      <source>Both bounds are proved, and the least safe dwell time lies between them.</source>
      <translation>两个界都已证明，最小的安全驻留时间介于二者之间。</translation>
    </message>
    <message>
      <source>Raise tau above the upper bound, and analyse again.</source>
      <translation>把 tau 提高到上界之上，然后再次分析。</translation>
    </message>
    <message>
      <source>2.5 is enough.</source>
      <translation>2.5 就够了。</translation>
    </message>
    <message>
      <source>A switch may raise the Lyapunov function, but each stay lowers it by more.</source>
      <translation>切换可能使李雅普诺夫函数上升，但每次驻留使它下降得更多。</translation>
    </message>
    <message>
      <source>Both modes are saddles, and they take turns. Start a run.</source>
      <translation>两个模态都是鞍点，轮流起作用。请开始一条轨线。</translation>
    </message>
    <message>
      <source>Click anywhere but at the origin.</source>
      <translation>在原点以外的任意位置单击。</translation>
    </message>
    <message>
      <source>With long turns each saddle has time to throw the run outward.</source>
      <translation>时段较长时，每个鞍点都有时间把轨线甩向外侧。</translation>
    </message>
    <message>
      <source>Shorten the turns until the run comes home.</source>
      <translation>缩短时段，直到轨线回到原点。</translation>
    </message>
    <message>
      <source>Drag the slider of turn to the left.</source>
      <translation>把 turn 的滑块向左拖。</translation>
    </message>
    <message>
      <source>Fast switching follows the average of the two fields, and the average is stable.</source>
      <translation>快速切换遵循两个向量场的平均，而平均场是稳定的。</translation>
    </message>
    <message>
      <source>The matrix of one period, rigorously enclosed, shrinks every state in the long run.</source>
      <translation>经严格包络的单周期矩阵最终使每个状态收缩。</translation>
    </message>
    <message>
      <source>Zeno behaviour and blow-up</source>
      <translation>芝诺现象与爆破</translation>
    </message>
    <message>
      <source>One hose fills two leaking tanks, and moves when the other tank is empty. Start a run where both levels are positive.</source>
      <translation>一根水管给两个漏水的水箱供水，另一个水箱空了就换过去。请在两个水位都为正的位置开始一条轨线。</translation>
    </message>
    <message>
      <source>Click inside the hatched quadrant.</source>
      <translation>在带斜线的象限内单击。</translation>
    </message>
    <message>
      <source>Each stay is half as long as the one before, so infinitely many switches fit into a finite time.</source>
      <translation>每次停留都是上一次的一半，因此有限时间内容得下无穷多次切换。</translation>
    </message>
    <message>
      <source>Open the Events tab to see the times pile up.</source>
      <translation>打开“事件”页，看切换时刻如何堆积。</translation>
    </message>
    <message>
      <source>The tabs are below the plane.</source>
      <translation>选项卡在平面下方。</translation>
    </message>
    <message>
      <source>Time never passes the limit. An invariant of such a model says nothing about what comes after.</source>
      <translation>时间永远不会越过极限。这类模型的不变集对之后的情况一无所言。</translation>
    </message>
    <message>
      <source>Time can also end without any switch. Give x the rate x^2 + 1 in mode A.</source>
      <translation>即使没有切换，时间也可能终止。在模态 A 中把 x 的变化率设为 x^2 + 1。</translation>
    </message>
    <message>
      <source>The run must reach infinity before y reaches 0, so it may need a higher start.</source>
      <translation>轨线必须在 y 降到 0 之前到达无穷，因此可能需要更高的起点。</translation>
    </message>
    <message>
      <source>The state escapes in finite time. Like Zeno behaviour, this ends the run early.</source>
      <translation>状态在有限时间内逃逸。与芝诺现象一样，这会使轨线提前结束。</translation>
    </message>
  </context>
</TS>
