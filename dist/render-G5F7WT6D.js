import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{d as r}from"./chunk-E3KXIQ7T.js";import"./chunk-DBUKZFW3.js";import{a as c,e as g,f as p}from"./chunk-CXEDTIQ5.js";import{a}from"./chunk-EL2KSAR6.js";var d=["Precision","Recall","F1"],S=["Inline","Shown","Tokens","Cost","Seconds"];function C(n){let t=a((i,l)=>[i,String(l.findings),String(l.matched),...m(l)],"row"),o=a(i=>i.map(({category:l,matched:f,
total:u})=>[l,`${f} of ${u}`,p(f/u)]),"tallies"),{clean:e,failed:s}=n;return[`${c(n.cases,"case")} with ${c(n.shown.labels,"label")}. Brackets hold 95% intervals.`,s.length>0&&`Failed, and counted as \
misses: ${s.join(", ")}. Run again to retry them.`,r(["Findings","Count","Matched",...d],[t("Inline",n.inline),t("All shown",n.shown)]),r(["Category of label","Found","Recall"],o(n.recall_by_category)),
r(["Category of finding","Matched","Precision"],o(n.precision_by_category)),r(["Confidence from","Count","Matched",...d],n.thresholds.map(i=>t(String(i.confidence),i))),r(["Each case",...S],[["Mean",...h(
n.per_case)]]),e.cases>0&&`${c(e.inline,"inline comment")} on ${c(e.cases,"clean case")}.`].filter(Boolean).join(`

`)}a(C,"renderScore");function $({cases:n,inline:t,shown:o,per_case:[e,s]}){return[`The second run less the first, on ${c(n,"common case")}. An interval that spans 0 shows no difference.`,r(["Findings",
...d],[["Inline",...m(t)],["All shown",...m(o)]]),r(["Each case",...S],[["First",...h(e)],["Second",...h(s)]])].join(`

`)}a($,"renderComparison");function m({precision:n,recall:t,f1:o}){return[n,t,o].map(({value:e,low:s,high:i})=>`${(e*100).toFixed(1)}% [${Math.round(s*100)}, ${Math.round(i*100)}]`)}a(m,"showEstimates");
function h({inline:n,shown:t,tokens:o,cost_usd:e,seconds:s}){return[n.toFixed(1),t.toFixed(1),Math.round(o).toLocaleString("en-US"),e===null?"unknown":g(e),s.toFixed(1)]}a(h,"showAverages");export{$ as renderComparison,C as renderScore};
