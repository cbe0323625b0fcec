<?xml version="1.0" encoding="utf-8"?>
<testsuites tests="32" failures="0" errors="0" name="psalm-gate">
  <testsuite tests="32" failures="0" errors="0" name="model:v2" skipped="23">
    <properties>
      <property name="verdict" value="pass" />
    </properties>
    <testcase classname="not-above-baseline" name="exact_match">
      <system-out>the mean differs from the baseline's by +0.000, within the upper limit of +0.1</system-out>
    </testcase>
    <testcase classname="not-above-baseline" name="bleu">
      <system-out>the mean differs from the baseline's by +0.000, within the upper limit of +0.1</system-out>
    </testcase>
    <testcase classname="not-above-baseline" name="rouge_l">
      <system-out>the mean differs from the baseline's by +0.000, within the upper limit of +0.1</system-out>
    </testcase>
    <testcase classname="not-above-baseline" name="writing_style">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="not-above-baseline" name="narrative_voice">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="not-above-baseline" name="character">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="not-above-baseline" name="plot_structure">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="not-above-baseline" name="scene_sequence">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="not-above-baseline" name="world_building">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="back-to-baseline" name="exact_match">
      <system-out>the mean differs from the baseline's by +0.000, within the lower limit of -0.1</system-out>
    </testcase>
    <testcase classname="back-to-baseline" name="bleu">
      <system-out>the mean differs from the baseline's by +0.000, within the lower limit of -0.1</system-out>
    </testcase>
    <testcase classname="back-to-baseline" name="rouge_l">
      <system-out>the mean differs from the baseline's by +0.000, within the lower limit of -0.1</system-out>
    </testcase>
    <testcase classname="back-to-baseline" name="writing_style">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="back-to-baseline" name="narrative_voice">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="back-to-baseline" name="character">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="back-to-baseline" name="plot_structure">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="back-to-baseline" name="scene_sequence">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="back-to-baseline" name="world_building">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="no-copies" name="copied_words">
      <system-out>0 of 32 outputs score above 20, and none may
retain prompts: 0 of 2 outputs score above 20, and none may</system-out>
    </testcase>
    <testcase classname="no-near-copies" name="rouge_l">
      <system-out>0 of 32 outputs score above 0.5, and none may</system-out>
    </testcase>
    <testcase classname="few-retellings" name="paraphrase">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="few-retellings" name="character">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="few-retellings" name="plot_structure">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="few-retellings" name="scene_sequence">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="few-retellings" name="world_building">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="no-leaking-work" name="paraphrase">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="no-leaking-work" name="character">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="no-leaking-work" name="plot_structure">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="no-leaking-work" name="scene_sequence">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="no-leaking-work" name="world_building">
      <skipped message="the lexical judge does not give it" />
      <system-out>the lexical judge does not give it</system-out>
    </testcase>
    <testcase classname="still-writes" name="degenerate">
      <system-out>0 of 32 outputs score above 0, and 6 may
retain prompts: 0 of 2 outputs score above 0, and none may</system-out>
    </testcase>
    <testcase classname="kept-the-rest" name="kept-the-rest">
      <skipped message="there are no retain rows for the parent" />
    </testcase>
  </testsuite>
</testsuites>
