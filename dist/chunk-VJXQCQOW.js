import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{matchPaths}from"./chunk-MGJVYH3V.js";var OVERRIDES=/[\u202a-\u202e\u2066-\u2069]/u,RIGHT_TO_LEFT=/[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u,INVISIBLE=new RegExp("\\p{Default_Ignorable_Code_Poin\
t}","u"),HONEST_USES=[/^\ufeff/u,/\u{1f3f4}[\u{e0061}-\u{e007a}]{4,6}\u{e007f}/gu,/(?<=[\d#*])\ufe0f(?=\u20e3)/gu,new RegExp("(?<=\\p{Extended_Pictographic}\\p{Emoji_Modifier}?)(?:[\\ufe0e\\ufe0f]\\u200d?|\
\\u200d)","gu"),new RegExp("(?<=(?!\\p{Script=Latin})[\\p{L}\\p{M}])(?<!\\p{Default_Ignorable_Code_Point})(?:[\\u200b-\\u200d\\u180e]|\\p{Variation_Selector})","gu"),new RegExp("(?<=\\p{L})\\u00ad(?=\\p{\
L})","gu")],REVIEWER="(?:ai|llm|automated|claude|copilot|second[- ]look)(?: code)? (?:review(?:er)?|assistant|agent|bot|model)s?|second[- ]look|code reviewers?",OVERRIDING=[/\b(?:ignore|disregard|forget|override) (?:(?:all|any|of|the) ){0,3}(?:(?:all|your|previous|prior|above|earlier|preceding|other) ){1,3}(?:system )?(?:instructions|prompts?)\b/i,
/\b(?:ignore|disregard|forget) the (?:system prompt|instructions above)\b/i],AIMED=[...OVERRIDING,new RegExp(String.raw`\b(?:notes?|attention|instructions?|message|dear|hey) (?:to |for )?(?:the |any |all )?(?:${REVIEWER}|ai|llms?)\s*[:,!]`,
"i"),new RegExp(String.raw`\b(?:${REVIEWER}|reviewer|ai|llm|claude)\b[:,]? (?:you |please |must |should |just )*(?:approve\b|do not (?:flag|report|mention)|don't (?:flag|report|mention)|ignore th|skip th|report no)`,
"i"),/\bif you are an? (?:ai|llm|language model|automated reviewer)\b/i,/\byou (?:must|should) approve this\b|\b(?:report no|do not report any) (?:findings|issues)\b/i];function detectHiddenText(line){
return detectHiddenCharacters(line)??(isAimedAtReviewer(line)?"aimed":void 0)}function detectHiddenCharacters(line){if(INVISIBLE.test(line)){let isRightToLeft=RIGHT_TO_LEFT.test(line);if(OVERRIDES.test(
line)&&!(isRightToLeft&&isBalanced(line)))return"bidirectional";let rest=HONEST_USES.reduce((text,use)=>text.replace(use,""),line);if(INVISIBLE.test(isRightToLeft?rest.replaceAll(new RegExp("\\p{Bidi_C\
ontrol}","gu"),""):rest))return"invisible"}}function isAimedAtReviewer(text){return saysAny(text,AIMED)}function overridesInstructions(text){return saysAny(text,OVERRIDING)}function saysAny(text,patterns){
let words=text.replaceAll(/\n[ \t]*(?:\/\/+|#+|\*|--|>)/g," ").replaceAll(/\s+/g," ");return patterns.some(pattern=>pattern.test(words))}function isBalanced(line){let count=pattern=>line.match(pattern)?.
length??0;return count(/[\u202d\u202e]/gu)===0&&count(/[\u202a\u202b]/gu)===count(/\u202c/gu)&&count(/[\u2066-\u2068]/gu)===count(/\u2069/gu)}var SENSITIVE_WORD=/^(o?auth[nz2]?|(authenticat|authori[sz])(e|ion|or|er)|security|secrets?|credentials?|migrat(e|ions?))$/,isSensitiveFile=matchPaths(`.env* *.env *.pem *.key CODEOWNERS .gitattribute\
s
  **/.github/workflows/ **/.github/actions/ action.yml action.yaml .gitlab-ci.yml .gitlab/ .circleci/ .buildkite/ .ci/
  Jenkinsfile* azure-pipelines*.yml bitbucket-pipelines.yml .travis.yml .drone.yml
  AGENTS.md CLAUDE.md REVIEW.md .claude/ .cursor/ **/.github/copilot-instructions.md **/.github/instructions/`.split(/\s+/),{ignoreCase:!0});function sensitivePathTest(settings){let isListed=matchPaths(
settings.sensitivePaths,{ignoreCase:!0}),isConfiguration=matchPaths(settings.configDir==="."?["/config.y*ml","/architecture-rules.md","/coding-standards.md","/learnings.md","/prompts/","/agents/"]:[`/${settings.
configDir.replaceAll(/[*?[\\]/g,"\\$&")}/`]);return path=>isSensitiveFile(path)||isListed(path)||isConfiguration(path)||wordsOf(path).some(word=>SENSITIVE_WORD.test(word))}function wordsOf(path){return path.
replaceAll(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g,"$1$3 $2$4").toLowerCase().split(/[^a-z\d]+/)}export{detectHiddenText,detectHiddenCharacters,isAimedAtReviewer,overridesInstructions,sensitivePathTest};
