# Model-written and model-labelled pairs that the embedded judge is fitted on, and no part of the validation set.
# Each family has one source, and five targets from clearly different to near-identical.

- source: >-
    The truck quit at noon. Cal got out. He looked at the road and he looked at the sky. There was no shade. He drank
    some water and put the cap back on. Then he walked. The fence ran on his left. A bird sat on it and did not move. He
    walked for two hours. His feet hurt. He did not think about them. A house came up out of the heat. It had a dog and
    a pump. The dog did not bark. He knocked. No one came. He worked the pump and the water ran brown and then it ran
    clear. He drank. He sat down on the step. The dog sat too. It got dark and it got cold. He stayed there.
  targets:
  - >-
    Who, contemplating the innumerable indignities to which the traveller is exposed, has not occasionally suspected
    that machinery, so obsequious in prosperity, cherishes a particular malevolence toward its proprietors? Such, at any
    rate, was the melancholy conviction of our unfortunate acquaintance, when his conveyance, having exhibited
    throughout the morning every symptom of reliability, expired beneath a perpendicular sun; and although philosophy,
    which is seldom altogether silent, represented to him the advantages of pedestrian exercise, it must nevertheless be
    acknowledged that he received her consolations with considerable impatience. O deceitful horizon! O interminable,
    inhospitable, unpardonable plain! For whatever habitation it appeared to promise, it perpetually withdrew; whatever
    refreshment it suggested, it immediately converted into dust.
  - >-
    The library opened at nine, and by half past the usual people had taken the usual chairs. Mrs. Adler, who had run
    the desk for twenty years, knew most of them by their coughs. She stamped the returns, watered the fern and wondered
    whether the roof would last another winter. Around eleven a young man came in to ask about maps, which was unusual
    enough to make her put on her glasses. He seemed nervous, though he was perfectly polite. When she had shown him the
    cabinet, she went back to her stool and pretended to read, but she was really watching him, because nobody had
    opened those drawers since the flood.
  - >-
    Rosa opened the shop at six. The ovens were already warm, and the street outside was still blue. She set out the
    trays and counted the change. A man came in for rolls, talking on his phone, and left without his gloves. She put
    them by the till. It was a slow morning, mostly because of the rain. At ten her daughter called to ask for money.
    Rosa said she would think about it, although she had already decided. She wiped the counter. The gloves were good
    ones, lined with fur. Nobody came back for them, and at closing time she tried them on.
  - >-
    The boat came in late. Ana tied it off and stood on the dock. The catch was small. She hosed down the deck and
    stacked the crates, and the gulls watched her. Her hands were cold. The buyer had gone home. She put the fish on ice
    and locked the shed. Then she walked up the hill. There was a light in the kitchen. Her father was asleep in the
    chair, still in his boots. She did not wake him. She ate bread standing up. The radio said wind. She turned it off
    and went to bed, and in the night the wind came.
  - >-
    The mill shut in May. Ruth went home. She looked at the stove and she looked at the clock. There was no work. She
    made some tea and put the lid back on. Then she sat. The rain fell on the roof. A cat lay on the sill and did not
    wake. She sat for three days. Her back hurt. She did not speak of it. A man came up out of the town. He had a cart
    and a mule. The mule did not pull. He swore. No one heard. She took the rope and the mule stood still and then it
    went on. He left. She stood out in the lane. The cat came too. It got late and it got wet. She stayed out.

- source: >-
    Okay, so you know how I said I'd never go camping again? Well, guess what! My sister calls me up, and she's all,
    come on, it'll be fun, and I'm like, fun for who? But I go. Of course I go! I always go, don't I? And it's raining,
    obviously, and the tent's got this hole, and I'm lying there thinking, why me? Seriously, why? So I get up, right,
    and I can't find my shoes. Can't find the torch either. And then something licks my hand! I mean, what would you do?
    I screamed, that's what. Turns out it's a sheep. A sheep! And she's still laughing about it, and honestly, I don't
    think I'll ever forgive her.
  targets:
  - >-
    The suitability of temporary outdoor accommodation depends principally upon drainage, exposure and the condition of
    the equipment. Inspection of the fabric prior to departure is therefore recommended, since minor perforations,
    although inconspicuous in dry conditions, admit considerable quantities of water during prolonged precipitation.
    Furthermore, footwear and sources of illumination should be stored in a consistent location. Agricultural land
    presents the additional possibility of contact with livestock; such encounters, while rarely hazardous, are
    frequently reported as distressing. Consequently, the selection of an enclosed site is considered preferable,
    particularly for participants whose previous experience of the activity has been unfavourable.
  - >-
    My grandfather kept bees at the bottom of the orchard, and in the summer I was allowed to carry the smoker. He moved
    slowly among the hives and rarely spoke. I remember the smell of burnt sacking, and the way the frames came up heavy
    and dripping. Once I asked him whether he was ever afraid. He thought about it for a while, and said that he was
    afraid of my grandmother. We took the honey to the house in a zinc bath, and it stood in the pantry for a week while
    the wax rose. I have never tasted any like it since.
  - >-
    I'll admit I wasn't keen on the pottery class. My neighbour had signed us both up, and I couldn't think of an excuse
    in time. The teacher was a tall man who talked about clay as if it had feelings. Have you ever tried to centre a
    lump of mud on a wheel? It's harder than it looks. Mine flew off twice, and the second time it hit a radiator.
    Still, I went back the next week, and the week after that. I've now got six ashtrays, and I don't know anyone who
    smokes. I suppose that's what people mean by a hobby.
  - >-
    So I've got this driving test on Monday, right? And I'm not ready. I'm really not! My instructor keeps sighing, and
    he's got this little notebook, and I just know it's all about me. Yesterday I parked on a flower bed. Not near it,
    on it. Who puts tulips next to a road anyway? My dad says I'll be fine, but he won't get in the car, so what does
    that tell you? Anyway, I've been practising in the kitchen with a plate. It's going pretty well, actually. I haven't
    hit anything yet, unless you count the dog, and he's fine about it.
  - >-
    Right, so you know how I swore I'd never bake again? Well, surprise! My boss comes over, and he's all, go on, it's
    for charity, and I'm like, charity for who? But I do it. Of course I do it! I never learn, do I? And it's midnight,
    naturally, and the oven's making this noise, and I'm standing there going, what now? Honestly, what? So I open it,
    okay, and I can't see the cake. Can't see the shelf either. And then the alarm goes off! I mean, what would you say?
    I cried, that's what. Turns out it's the grill. The grill! And he's still telling people, and seriously, I don't
    think I'll ever live it down.

- source: >-
    It is a circumstance not unworthy of remark, that those who have been most liberally provided by fortune are
    commonly the least disposed to believe in her existence; and Mr. Harbottle, who had inherited three estates without
    the inconvenience of meeting their owners, attributed his prosperity entirely to early rising. His neighbours, whose
    opinion of his understanding was moderated by their dependence upon his dinners, received this doctrine with great
    respect; nor was it ever disputed, until the arrival of a niece, whose education had been so unfortunately
    neglected, that she supposed a question to be asked for the sake of the answer. Her uncle, though sensible of the
    misfortune, did not immediately despair of correcting it.
  targets:
  - >-
    Rich guy. Three houses. Never worked a day. Know what he says? Get up early! That's it. That's the secret. And they
    all nod. Sure they do. He's buying lunch. Then the kid shows up. His niece. Big eyes, no manners. She asks him
    stuff. Real stuff. Like, who died? How much? Ouch! You could hear a fork drop. He goes red. He coughs. He looks at
    the dog. No help there. Think she stops? Nope. Not her. She wants more pie. She wants to see the will. I love this
    kid. Watch her. Just watch. It's going to be a long week.
  - >-
    The hospital sat at the edge of town, next to a field where nothing grew. Dana parked in her usual spot and finished
    her coffee before going in. The night shift had been quiet, according to the board, but the nurses looked tired. She
    checked on the old man in room four. He was awake and wanted to know the football scores. She didn't know them, so
    she promised to find out. Down the hall a machine was beeping, and someone was laughing at a video. It felt like it
    might be an easy day, and she tried not to think so.
  - >-
    The harbour had been silting up for a century, and the town, which had once sent ships to the Baltic, now lived
    mainly on visitors. They came in August, when the mud was at its most picturesque, and bought paintings of boats.
    Few of the inhabitants regretted the change. Trade had been dangerous and uncertain, whereas the visitors arrived as
    regularly as the swallows and were considerably easier to catch. Only the harbour master, whose office had never
    been abolished, continued to behave as though a fleet might appear. He polished his telescope every morning, and he
    kept the tide tables up to date.
  - >-
    The parish of Little Wenning had long been distinguished by the harmony of its inhabitants, who, having nothing to
    gain from one another, were seldom tempted to disagree; but the bequest of an organ, which required that somebody
    should be chosen to play it, put an end to this felicity. Two ladies presented themselves. The vicar, whose
    disposition inclined him to agree with whoever had spoken last, was soon observed to avoid the street; and it was
    generally apprehended that the instrument would remain silent, unless one of the candidates should be removed by
    marriage, or by some other dispensation of Providence.
  - >-
    It is an observation not wholly destitute of truth, that those who have been most sparingly furnished with knowledge
    are generally the most impatient to communicate it; and Dr. Pellam, who had obtained two diplomas without the
    fatigue of attending any lectures, ascribed every disorder confidently to damp stockings. His patients, whose
    confidence in his science was sustained by their distance from any other, endured this theory with great composure;
    nor was it ever examined, until the illness of a farmer, whose constitution had been so perversely formed, that he
    presumed to recover without the assistance of the remedy. The doctor, though conscious of the affront, did not
    altogether decline to be paid for it.

- source: >-
    Dutra got to the impound lot at two. Gate open. Dog gone. Bad sign.

    He found the Buick in row nine. He popped the trunk. Spare tire, jack, one shoe. No money. He checked under the mat.
    He checked the door panels. Nothing. Somebody had been neat about it.

    The watchman sat in his shack with the radio off. Sixty, maybe. Face like a dropped pie. Dutra showed him a twenty.
    The man looked at the wall. Dutra showed him the gun. The man got chatty.

    A woman, he said. Green coat. Midnight or so. She had a key.

    Dutra knew the coat. He'd paid for it.

    He walked back to the street. He lit a cigarette. Eleven years of marriage. Some investment.
  targets:
  - >-
    It was already two hours past midnight when Mr. Dutra, whose expectations had been mounting with every street he
    traversed, arrived at the enclosure in which the city detains its forfeited vehicles; and although the unfastened
    gate, together with the unaccountable absence of the dog, might have admonished a more reflective man, he proceeded
    to examine the Buick with a diligence which was rewarded by nothing more considerable than a jack and a solitary
    shoe. The watchman, an elderly person upon whom a bribe had produced no impression, but who proved more sensible to
    the exhibition of a pistol, at length disclosed that a lady in a green coat had preceded him; from which
    intelligence the unhappy gentleman was obliged to conclude, not without the bitterest reflections upon the
    instability of human attachments, that he had been plundered by his wife.
  - >-
    When Dutra reached the impound lot at two in the morning, he was worried to see that the gate was open and the dog
    had disappeared. He searched the Buick carefully, starting with the trunk and moving on to the door panels, but the
    money wasn't there. Someone had beaten him to it.

    The watchman was a nervous man of about sixty who refused a twenty-dollar bill, although he changed his mind about
    talking when he noticed the gun. He explained that a woman in a green coat had come by around midnight and opened
    the car with her own key. Dutra felt sick, because he remembered buying that coat for his wife's birthday. As he
    walked slowly back to the street, he wondered how long she had been planning it.
  - >-
    The ewe went down at dusk. Wrong way round, the lamb. Bettany washed her arm in the bucket and knelt.

    She had done this with her father, years ago, when the barn still had all its slates and the evenings seemed to open
    outward like water around a stone, and she could hear him now, telling her to be patient, to let the animal do the
    thinking. She felt for a leg. She found one. She waited.

    Was it always so warm in there, so strangely peaceful? The ewe strained, the straw shifted, and all at once the
    whole yellow parcel slid into her lap, steaming like bread. No breath. She rubbed it. Nothing. She rubbed harder.

    Then it sneezed, and she was so grateful that she wept into its wool.
  - >-
    The health inspector came at noon. Full house. Two cooks out. Perfect.

    Oyelaran met him at the pass. He offered coffee. The man declined. Thin type, with a neck like a drinking straw. He
    tested the soup. He tested the rice. He wrote things down.

    Then he asked to see the walk-in, which had been dying since Easter and which Oyelaran had been meaning to fix as
    soon as the bank returned his calls. Forty-nine degrees. The man tapped the gauge. Fifty.

    "How long has it been like this?" he asked.

    "Since this morning," Oyelaran said, and for a moment he almost believed it.

    The sticker went on the door at one. Red. Big as a pillow. Twenty years of clean plates. So much for that.
  - >-
    The bride ran late. Forty minutes. Then fifty. The organist started over.

    Kowalczyk stood at the back and counted heads. Two hundred guests, six ushers, one priest. No father. She tried the
    vestry. She tried the parking lot. Bingo.

    He was in the limo with his tie off. Big man. Eyes like wet gravel. He had a flask and it was mostly air. She
    knocked on the glass. He locked the door. She held up the caterer's bill. He unlocked it.

    Too young, he said. Just a kid. The groom sold boats.

    Kowalczyk had heard worse. She'd married worse.

    She did his tie. She fed him a mint. She aimed him at the church and pushed. Four grand a wedding, she charged.
    Cheap.

- source: >-
    There is no delusion more general among mankind, nor any which experience is less able to correct, than the
    persuasion that we shall be happy in another house. He who is fretful in the town imagines that he should be
    tranquil in the country; he who languishes in the country is confident that he should flourish in the town; and
    each, having exchanged his situation at great expense, is astonished to discover that he has been at the charge of
    transporting his disease. My acquaintance Mobilis, who has removed eleven times in fourteen years, has imputed his
    discontent successively to a chimney, a neighbour, and a marsh; and though he has been often disappointed, he has
    never been instructed, because it is easier to accuse a prospect than to examine a heart. Let him, therefore, who
    meditates a change of habitation, first inquire whether he can support his own company; for the carrier who
    undertakes to convey our furniture will not be prevailed upon to leave behind our follies.
  targets:
  - >-
    OK so the printer. Third floor, by the kitchen? Don't use it. Seriously, just don't. I sent it one page on Monday,
    ONE, and it sat there and had a think and then spat out like sixty copies of somebody's lease. No idea whose. Hi
    Gavin, I guess, your rent's insane.

    Anyway I rang the help desk and the guy goes, did you turn it off and on, and I'm like, mate, I've done that so
    often we're basically dating. So he comes up. Opens the side bit. There's a crisp in there. A whole crisp! Salt and
    vinegar, he reckons, and no, I didn't ask how he knew.

    So now it's got a sign on it and we're all meant to go down to two, except two wants a code, and guess who's got the
    code? Yep. Bev. Who's in Tenerife till the ninth. Brilliant. Love that for us. If you need anything printed just, I
    dunno, draw it.
  - >-
    The deterioration of masonry bridges is principally attributable to the ingress of water. Where the waterproofing
    membrane has failed, moisture penetrates the fill and accumulates above the arch barrel; subsequent freezing
    produces expansion, which progressively dislodges the mortar. Inspection should therefore be undertaken in late
    winter, when seepage is most conspicuous.

    Three categories of defect are commonly distinguished. The first comprises superficial staining and requires no
    intervention. The second includes open joints to a depth of fifty millimetres, for which repointing is generally
    sufficient. The third involves displacement of individual stones, and in such cases the structure must be closed
    pending a full assessment.

    Of the forty-two bridges examined in the present survey, nine were assigned to the second category and two to the
    third. Estimated costs are presented in the appendix. These figures exclude traffic management, which varies
    considerably between sites, and they should be revised once the results of core sampling have been received from the
    laboratory.
  - >-
    I have always had a tenderness for bad musicians. The accomplished performer commands our admiration, but the
    incompetent solicits our charity; and it is perhaps more wholesome to be exercised in the second than indulged in
    the first. There was a flute, now, in the lodging over mine—such a flute! It began at seven. It attempted, every
    evening for three winters, the same little Scotch air, and fell down at the same stair of it, like a child in its
    mother's shoes. How I used to lie in wait for that note! How I leaned, and lifted my very eyebrows, to help it over!
    I never saw the proprietor, who was, I believe, something in the Customs; but when he was removed, by promotion or
    by death, I discovered that a habitual vexation cannot be withdrawn without leaving a vacancy, and that we may
    regret what we never enjoyed. Poor fellow! I hope they have given him a harp, and an easier tune.
  - >-
    Of all the presents which one man can bestow upon another, advice is that which is offered with the greatest
    alacrity, and received with the least gratitude. The giver considers only the excellence of the medicine; the
    receiver feels only the imputation of the disease; and thus what was intended as a benefit is commonly resented as
    an affront. I had an aunt who could not see a stranger carry a parcel without showing him a better way. She was
    nearly always right. It did her no good at all. Her nephews, whom she had preserved from innumerable errors, avoided
    her with a constancy which they exhibited in nothing else, since we more readily forgive those who have injured our
    fortunes than those who have foreseen our mistakes. Must we then stand silent while a friend walks into the ditch?
    Not altogether; but he who would be heard should wait until he is consulted, and he who would be loved should be
    content to be sometimes wrong.
  - >-
    Few of the pleasures of life are so eagerly pursued, or so imperfectly possessed, as that of collecting what we do
    not intend to use. The desire which begins in curiosity is continued by emulation, and confirmed by habit; and he
    who at first purchased a shell because it was beautiful, will at last mortgage a meadow for another because it is
    rare. I have been admitted to the cabinet of Curiosus, who has sacrificed to his medals the repose of his youth, the
    affection of his wife, and the portions of his daughters; yet I found him less delighted by the nine hundred which
    he had obtained, than tormented by the one which he had missed, for possession has limits which are soon discovered,
    but appetite has none. It were therefore to be wished, that those who accumulate with so much solicitude would
    sometimes attend a sale; where they might learn, that what a life has been consumed in assembling, an afternoon is
    sufficient to disperse.

- source: >-
    Joanne pulled into her mother's driveway just after six and turned off the engine. The porch light was on, even
    though it wasn't dark yet. She took a deep breath and grabbed the groceries from the passenger seat.

    "You're late," her mother said, opening the door.

    "I know. Traffic was terrible."

    The kitchen smelled like burnt toast. Joanne set the bags on the counter and noticed a stack of unopened envelopes
    next to the phone. At least three of them were from the electric company. Her stomach tightened.

    "Mom, have you been paying these?"

    "Of course I have." Her mother looked away. "I've just been busy."

    Joanne wanted to believe her. She started putting the cans away, trying to decide how she was going to tell her
    brother.
  targets:
  - >-
    O porch light, small premature moon, burning and burning against a sky not yet bereaved! To you the daughter comes,
    bread-laden, out of the long brass river of the traffic; to you, and to the threshold, and to the mother standing in
    it like a heron in the shallows of her years. Incense of scorched wheat. Altar of formica. And there, drifted,
    immaculate, the envelopes—snow of the electric company, snow that will not melt, snow sifting down through all the
    unlit galleries of a mind where once the sums stood upright as candles. Who shall open them? Who shall carry the
    word to the far brother? Joanne, Joanne, lift the tins one by one into their darkness, as the drowned are lifted, as
    the stars are put away at dawn.
  - >-
    The thing about Joanne's mother was that she had never, in seventy-eight years, been caught out, and she did not
    propose to begin on a weekday (she had views on weekdays) merely because her daughter had turned up with groceries
    and an Expression. There was, admittedly, the toast. There was also the matter of the envelopes, which had been
    accumulating by the phone in the manner of sedimentary rock, and in which a geologist might have traced the electric
    company's slow passage from courtesy to grief.

    "Have you been paying these?" Joanne asked.

    "I've been busy," her mother said.

    This is what empires say. Joanne put away the cans and thought about her brother, who lived two thousand miles off
    and was therefore, naturally, the family expert.
  - >-
    The ferry was half empty, and Anselm found a seat by the window, where the salt had dried on the glass in long pale
    feathers. He put his bag between his feet. Behind him the town was already coming apart into its colours, the ochre
    of the warehouses, the grey of the church, the thin green stain of the park where he had spent so many afternoons
    waiting for his life to start.

    "Is anyone sitting here?" a woman asked.

    "No. Go ahead."

    She sat down and opened a magazine. He felt a little nervous. Leaving, he thought, was not one act but a long series
    of small ones, like the unpicking of a hem; and there would always be a last thread somewhere, holding, that nobody
    had the heart to bite.
  - >-
    Coach Brandvold posted the list on the gym door right after lunch. Tyrell waited until the hallway cleared, then
    walked over with his hands in his pockets. He read it twice. His name wasn't there.

    "Tough break," Kenji said, coming up behind him.

    "It's fine. I didn't really care."

    The lie sat in his mouth like a penny. All those mornings in the driveway, all those blisters, all those free throws
    in the rain—and for what? He shifted his backpack to the other shoulder and stared at the floor.

    "You want to get pizza later?"

    "Maybe." Tyrell forced a smile. "I'll text you."

    The bell rang. He headed toward chemistry, wondering what he would say when his dad asked. Some questions had no
    good answers. None at all.
  - >-
    The vet's office was almost empty when Curtis carried the cat inside. He gave his name at the desk and sat down near
    the window. A few minutes later, a woman in blue scrubs called him into the back.

    "How long has she been limping?" she asked, lifting the cat onto the table.

    "Since Sunday. Maybe Saturday."

    She pressed gently on the back leg and frowned. Curtis felt his throat go dry. He had about two hundred dollars in
    his account, and the rent was due on Friday.

    "I'd like to get an X-ray."

    "Okay." He rubbed his neck. "How much does that cost?"

    She told him, and he nodded like it wasn't a problem. He pulled out his wallet, hoping the other card would still
    work.

- source: >-
    and we ran down to the quarry because it was the last day and because Nando said nobody would and the grass was hot
    and full of things jumping and I had my sister's sandals on that were too big and slapped and slapped, and at the
    top we all stopped and the water was so far down and so green and nobody said anything and then Nando went, he just
    went, with his arms going round and his shirt still on, and then the twins went and then it was only me and the
    sandals and the sun on my head and I thought I won't, I won't, I'll go home and have my tea and be a person who
    didn't, and then I was in the air and the air was so long and I was still thinking I won't when the cold shut over
    me.
  targets:
  - >-
    Notice to tenants: replacement of water meters.

    Meters in Blocks C and D will be replaced between 4 and 8 March. Access to the kitchen is required. Each appointment
    will last approximately forty minutes, during which the supply will be interrupted.

    Tenants are requested to clear the cupboard beneath the sink in advance. Pets must be confined to a separate room.
    All contractors carry photographic identification, which should be inspected before entry is permitted.

    Following installation, temporary discoloration of the water may occur. This is not hazardous. The cold tap should
    be run for two minutes prior to use.

    Where an appointment cannot be kept, the housing office must be notified no later than the preceding Friday. A
    charge applies to missed visits. Enquiries concerning existing bills should be directed to the supplier.
  - >-
    My grandfather kept bees. He had six hives at the end of the garden, and on Sundays he let me hold the smoker. It
    was a tin thing with a leather bellows. I was proud of it.

    He did not wear gloves. He said that bees could tell when a man was afraid, so there was no point in hiding your
    hands. I wore two pairs.

    One June, a swarm settled in the plum tree. He fetched a box and a ladder. Then he gave the branch one sharp knock,
    and the whole lot dropped in and lay there humming and humming. A few landed on my sleeve. I stood still, as I had
    been taught. Afterwards we had bread and butter in the kitchen, and he told my mother that I had been useful.
  - >-
    The market opened at five, and by six the whole square was shouting, the fish men and the flower women and the boy
    who sold nothing but string, and the carts kept coming in from the river road with their lamps still lit and their
    wheels still wet. It was an old arrangement. The charter, which hung in the town hall, specified Wednesdays; custom
    had added Saturdays.

    Ottilie loved it. She went in under the awnings with her basket and her list, and she forgot the list, and there
    were eels and cherries and hot bread and a man holding up a goose like a bagpipe, and she wanted all of it, all of
    it. Prudence, however, generally prevailed. She returned at eight with onions, having spent rather less than her
    allowance.
  - >-
    We went back to the quarry the summer after and it was fenced and there was a sign with a drowning man on it and
    Nando had a job by then and a moustache nearly, and we climbed over anyway and tore our legs and stood at the top in
    the wind and the water was lower and browner and there was a pram in it, and I kept waiting for somebody to go, for
    anybody to go, and the twins looked at their feet and Nando looked at his watch. It resembled, I now think, a visit
    to a hospital.

    "Well," he said. "That's that."

    And we walked home the long way and the light was all orange and nobody ran and I wanted to, I wanted to so much,
    and my legs just went on walking and walking like somebody's mother's.
  - >-
    and after the quarry we lay on the flat rock to get dry so our mothers wouldn't know and my heart was still going
    and going and one sandal was gone, it was just gone, down there with the cars and the pike, and Nando had a
    cigarette that was all wet and we passed it round anyway and the twins were telling it already and making it higher
    and the stone was so warm and smelled of pennies and my ear ran out hot on my arm, and then the church went six and
    we all jumped up and I went hopping up the lane through the thistles and the midges and I thought she'll kill me,
    she'll kill me, and I didn't care and I could see our roof and our washing and my sister at the gate in her socks.

- source: >-
    Naar aanleiding van de op 12 mei jongstleden ontvangen melding inzake geluidsoverlast, veroorzaakt door een op het
    perceel Lindelaan 8 gehouden haan, is door de toezichthouder ter plaatse een onderzoek ingesteld. Daarbij is
    geconstateerd dat het betreffende dier zich vanaf circa 04.30 uur herhaaldelijk laat horen, hetgeen door omwonenden
    als hinderlijk wordt ervaren. De eigenaar, de heer Wubbels, is in de gelegenheid gesteld zijn zienswijze kenbaar te
    maken, van welke gelegenheid geen gebruik is gemaakt.

    Gelet op het vorenstaande wordt betrokkene verzocht binnen zes weken na dagtekening zodanige maatregelen te treffen
    dat de overlast wordt beëindigd, waarbij onder meer kan worden gedacht aan het verduisteren van het nachthok. Indien
    aan dit verzoek geen gevolg wordt gegeven, zal tot handhaving worden overgegaan, met dien verstande dat de daaraan
    verbonden kosten op betrokkene zullen worden verhaald.
  targets:
  - >-
    Half vijf! Half víjf, hè! Ik lig net lekker en hup, daar gaat-ie weer, die rothaan van Wubbels. Kukelekuu. Ja
    jongen, we weten het nou wel. Dus ik bellen met de gemeente. Komt er zo'n mannetje. Regenjas, opschrijfboekje, je
    kent het wel. Staat-ie daar in het donker in de Lindelaan te koekeloeren. En wat denk je? Hij hoort het ook. Goh!

    En Wubbels? Die zegt niks. Doet niet eens open, de held. Nou, zes weken krijgt-ie. Lap over dat hok en klaar, hoe
    moeilijk kan het wezen? En anders komen ze hem halen, en dan mag meneer nog dokken ook. Net goed. Ik heb de soeppan
    al klaarstaan, hoor. Geintje. Nou ja, half. Moet jij nog koffie? Ik wel, ik val zowat om.
  - >-
    Een haan aan de Lindelaan moet binnen zes weken stiller zijn. Dat heeft de gemeente besloten na klachten van buren.
    Het dier begint elke ochtend rond half vijf te kraaien. Een toezichthouder heeft dat in mei zelf vastgesteld.

    Eigenaar Wubbels is om een reactie gevraagd, maar liet niets van zich horen. Volgens de gemeente is het probleem
    eenvoudig op te lossen. "Een donker nachthok helpt meestal al", zegt een woordvoerder. "We hopen dat meneer daarvoor
    kiest."

    Doet hij dat niet, dan grijpt de gemeente in. De kosten zijn in dat geval voor de eigenaar. De buren reageren
    opgelucht. Een van hen slaapt al sinds maart op zolder. Het is de derde keer dit jaar dat in het dorp over pluimvee
    wordt geklaagd. Twee eerdere zaken werden onderling opgelost.
  - >-
    Tijdens de in september uitgevoerde opgraving is aan de noordzijde van het terrein een waterput aangetroffen, die op
    grond van het aardewerk in de dertiende eeuw wordt gedateerd. De constructie bestaat uit een uitgeholde eik, hetgeen
    voor deze streek als uitzonderlijk kan worden beschouwd. Wie groef hier zo diep, en waarom? We weten het niet. Wel
    vonden we op de bodem een kinderschoentje, gaaf en zwart als een pruim.

    Zo'n vondst doet iets met je. Even staat er iemand naast je in de modder. Het voorwerp is inmiddels ter conservering
    overgebracht naar het provinciaal depot, waar het nader zal worden onderzocht. Gezien de kwetsbaarheid van het leer
    is bezichtiging voorlopig niet mogelijk. Maar volgend voorjaar hopen we het te laten zien, en dan moet u beslist
    komen kijken.
  - >-
    Met betrekking tot het door de feestcommissie ingediende voorstel tot aanschaf van een tweedehands tent is door het
    bestuur op 3 februari overleg gevoerd. Daarbij is vastgesteld dat de huidige tent niet langer aan de daaraan te
    stellen eisen voldoet, hetgeen tijdens het laatste toernooi ook is gebleken. Iedereen werd toen kletsnat. Door de
    penningmeester is evenwel opgemerkt dat in de lopende begroting niet in een dergelijke uitgave is voorzien.

    Gelet hierop is besloten de aanschaf aan te houden totdat ten minste twee offertes zijn ontvangen, waarbij tevens de
    mogelijkheid van huur dient te worden betrokken. Kent u iemand die iets heeft liggen? Laat het ons dan even weten.
    Indien vóór 1 april geen passende aanbieding is verkregen, zal het voorstel aan de algemene ledenvergadering worden
    voorgelegd.
  - >-
    Ingevolge het bepaalde in artikel 14 van het examenreglement is door de commissie kennisgenomen van het namens de
    kandidaat ingediende verzoek om herbeoordeling van het op 9 juni afgelegde praktijkonderdeel. Uit de overgelegde
    stukken is gebleken dat de ter beschikking gestelde oven gedurende circa twintig minuten buiten werking is geweest,
    als gevolg waarvan het vervaardigde product niet tijdig kon worden aangeboden. Door de examinator is desgevraagd
    bevestigd dat deze omstandigheid niet aan de kandidaat kan worden toegerekend.

    Het voorgaande in aanmerking genomen wordt het toegekende cijfer ongeldig verklaard, onder de bepaling dat het
    desbetreffende onderdeel vóór aanvang van het nieuwe cursusjaar opnieuw dient te worden afgelegd. Voor zover reeds
    inschrijfgeld is voldaan, zal tot restitutie daarvan worden overgegaan, zulks uitsluitend na ontvangst van een
    daartoe strekkend schriftelijk verzoek.

- source: >-
    Little Mole had a big, big problem. His hat was gone!

    Was it under the bed? No, it was not under the bed.

    Was it in the teapot? No, it was not in the teapot.

    So off he went, pit-a-pat, pit-a-pat, to see Duck. "Duck, Duck, have you seen my hat?" "Not I," said Duck. So off he
    went, pit-a-pat, pit-a-pat, to see Goat. "Goat, Goat, have you seen my hat?" "Not I," said Goat.

    Poor Little Mole! He sat down on a stone. He sniffed one sniff. He sniffed two sniffs. Then he scratched his head,
    and what do you think he found?

    Yes! It was his hat! It had been there all the time.

    Silly, silly Little Mole.
  targets:
  - >-
    The currency's collapse, when it finally came, owed less to the speculators subsequently blamed for it than to a
    decade of fiscal evasions in which every party had been complicit. Successive ministries had borrowed abroad on
    short maturities in order to subsidise domestic consumption, an expedient tolerable only so long as copper prices
    remained buoyant; once these faltered, the central bank confronted a choice between deflation, which was politically
    unthinkable, and default, which was merely ruinous. Its governor, characteristically, attempted both. By autumn the
    reserves were exhausted, the provincial treasuries were issuing scrip of doubtful legality, and the salaried
    classes, hitherto the regime's most dependable constituency, had begun that migration towards the authoritarian
    right whose consequences would dominate the following generation.
  - >-
    The room was cold. He put the case on the bed and did not open it. There was a sink and a chair. Outside a truck
    went by.

    He had told her he would call. He sat and looked at the phone. After a while he took off his shoes and set them by
    the wall. His feet hurt. He had walked from the station to save the fare.

    A man coughed in the next room. Then a tap ran.

    At nine he ate the egg she had packed. She had put salt in a twist of foil. He did not use it. He put the foil in
    his coat and turned out the light and lay down on top of the sheet.
  - >-
    Now, Mrs. Pobble the badger was extremely fond of jam, and I am sorry to say that she was not always sensible about
    it. One wet Thursday, when the larder shelves were already groaning, she determined to make forty pots more.

    Stir, stir, stir went the spoon. Blip, blop went the pan. And what do you suppose happened next?

    Why, it boiled over, of course! It crept across the flagstones, which had only that morning been scrubbed, and
    proceeded in a leisurely manner down the passage, carrying the doormat with it. Her husband, who had been dozing
    over the newspaper, remarked that he had expected something of the kind. This was not at all helpful; but then
    husbands, when woken suddenly, very seldom are.
  - >-
    Tug was a small, small boat. But Tug had a big job!

    Did he pull the red ship? Yes, he pulled the red ship. Chug, chug, chug.

    Did he pull the blue ship? Yes, he pulled the blue ship. Chug, chug, chug.

    Then one evening, while the gulls were settling on the harbour wall, a fog came rolling in like a great grey
    blanket, and the lighthouse disappeared from view.

    "Help, help!" called Ferry. "I am lost!" "Help, help!" called Barge. "I am lost too!"

    So Tug gave one toot. Tug gave two toots. And who came after him, all in a row? Ferry and Barge!

    The harbour master, who had been dreadfully worried, polished Tug's bell until it shone. Good, good Tug.
  - >-
    It was time for bed. But Baby Yak was not sleepy. Oh no!

    Mama gave him warm, warm milk. Slurp, slurp, slurp. Did he shut his eyes? No, he did not shut his eyes.

    Papa sang a long, long song. Tum-te-tum, tum-te-tum. Did he shut his eyes? No, he did not shut his eyes.

    "Moon, Moon, will you play?" "Not now," said Moon. "Wind, Wind, will you play?" "Not now," said Wind.

    So Baby Yak played all by himself. He did a big jump. He did a small jump. He did a teeny, tiny jump. And then it
    was very still. Can you guess why?

    Shh! Come and look. He is fast asleep!

    Night, night, Baby Yak.

- source: >-
    "You've sold the piano," said Lavinia.

    "Not sold, exactly."

    "What, exactly?"

    "Lost. To a dentist."

    "At cards?"

    "One doesn't lose pianos at tennis, darling."

    "It was Mother's."

    "I told him that. He was most sympathetic. He's sending a van."

    "Hugo, I think I shall leave you."

    "Do you? When?"

    "Thursday."

    "We've the Frobishers on Thursday."

    "Friday, then."

    "I should. There's a very good train."

    She lit a cigarette.

    "Was he a good dentist?"

    "Frightfully, I believe. Why?"

    "I should like it to go to somebody with hands."

    "You never played it, you know."

    "No, but I was always just going to. It was my chief interest."

    "You might be just going to play the harp."

    "Don't be coarse, Hugo. Ring for tea."
  targets:
  - >-
    Where the piano had stood there remained upon the carpet a dark, unfaded continent, and Lavinia, contemplating its
    coasts in the declining light, felt rise within her the whole submerged history of her marriage, with its debts and
    its dawn homecomings, its small, perpetual, unlamented shipwrecks. That Hugo should have staked her mother's
    instrument upon a hand of cards, and that a dentist should even now be arranging for its transport, seemed to her
    less an outrage than the final, grave chord of a progression begun long ago. She would leave him, she believed,
    before the week was out; and yet, as the smoke of her cigarette climbed and loosened in the stillness, she mourned
    chiefly for the music she had never made, which lay folded in that lacquered darkness like the wings of some
    enormous moth.
  - >-
    "Where's the piano, Hugo?" Lavinia demanded, her voice shaking with fury. "Tell me the truth for once in your
    miserable life!"

    He couldn't meet her blazing eyes. Shame burned through him like acid. "I lost it in a card game," he whispered
    brokenly. "There was this dentist, and I was so sure I could win it all back. Oh God, I'm so sorry!"

    "That was my mother's!" she screamed. Hot tears spilled down her cheeks. "It was the only thing I had left of her,
    and you threw it away like garbage! I'm leaving you. I mean it this time!"

    "Please," he begged desperately, reaching for her trembling hand. "I'll get help. I'll do anything."

    But her heart had already shattered into a million pieces, and nothing would ever be the same.
  - >-
    The Minister received the news of the flood in his bath, where he felt it to be in poor taste. He had been appointed
    to Rivers on the understanding that they stayed where they were, and it seemed to him, as he groped for the soap,
    that somebody had not kept faith.

    "Is it deep?"

    "In places, sir."

    "Which places?"

    "Your constituency, chiefly."

    "How tiresome. Ought I to go?"

    His secretary, a young man of good family who had been waiting three years for something to go seriously wrong, said
    that it was generally expected. Boots were sent for. They proved, when they came, to be two left ones, and the
    Minister, who had begun his career as a radical, was understood to say that he had been through all that before.
  - >-
    "There's a body in the library," said Pym.

    "Whose?"

    "The Archdeacon's."

    "Is he dead?"

    "One can't tell. He's always been so restful."

    "Have you tried sherry?"

    "On him?"

    "Near him."

    Mrs. Ancaster laid down her embroidery, a large and discouraging work on which she had been engaged since the old
    king's funeral, and gazed out across the wet lawns with real anxiety.

    "It's too bad. We shall be thirteen at dinner."

    "Eleven, surely, without him."

    "Shall we? I never could subtract clergy."

    "I suppose one telephones somebody."

    "After the fish, I think."

    A long, low snore came rolling down the corridor like furniture being moved.

    "There," she said. "And you'd got me quite used to the idea."
  - >-
    "We appear to be sinking," said Colonel Dace.

    "Fast?"

    "Steadily."

    "I thought the floor seemed cooler."

    "They want us in the boats."

    "All of us? Together?"

    "I'm afraid so."

    "But I've been avoiding those people since Aden."

    "You needn't speak. One just rows."

    "In this frock?"

    "It's a very pretty frock."

    "It's for sitting in, Gerald."

    He looked at his watch.

    "It's women and children first, I gather."

    "How horrid. Whose children?"

    "Anybody's."

    "Then I shall wait for the men. Can you swim?"

    "I did once, at Cambridge."

    "And did you care for it?"

    "Not enormously. It led nowhere."

    "Well, bring the biscuits. And do try not to be brave, dear, it makes you so pink."

- source: >-
    Avond, en het wad dat zich leeg laat lopen. Zilver eerst, dan tin, dan het doffe grijs van een oude lepel. Geulen
    als aderen op een hand. Ergens een wulp, één lange, natte vraag.

    En het licht, het licht dat maar niet weg wil. Dat blijft haken aan de palen, aan het wier, aan de rug van een
    omgekeerde sloep. Dat zich uitsmeert, dun als adem op glas.

    Geur van zout. Van slik, van ijzer, van lang geleden.

    Geen stem meer nu, geen stap. Alleen het tikken van duizend kleine monden in de modder, alleen de dijk, dat grote
    slapende dier. En daarachter, laag, aarzelend, de eerste lamp. Een kruimel. Een kooltje. Een begin van nacht.
  targets:
  - >-
    Wie een hypotheek wil oversluiten, moet eerst uitrekenen of de lagere rente opweegt tegen de kosten. De bank brengt
    namelijk meestal een boete in rekening, omdat zij inkomsten misloopt. Daarnaast betaalt u voor de notaris, de
    taxateur en de adviseur. Samen gaat het al snel om enkele duizenden euro's.

    Vervolgens deelt u dat bedrag door de maandelijkse besparing. Zo ziet u na hoeveel maanden u de kosten hebt
    terugverdiend. Bent u van plan om voor die tijd te verhuizen, dan is oversluiten dus niet verstandig. In dat geval
    kunt u beter vragen of uw bank rentemiddeling aanbiedt, want daarbij wordt de boete over de hele looptijd verdeeld.
    Kortom, vergelijk altijd meerdere aanbieders en laat de berekening controleren voordat u iets ondertekent.
  - >-
    Mijn oom Sjaak reed op een vrachtwagen die klonk als een kast vol pannen. Elke zaterdag haalde hij me op, en dan
    brachten we veevoer naar boeren die hij allemaal een andere bijnaam had gegeven. Hij rookte shag en praatte aan één
    stuk door, meestal over voetbal of over zijn ex-vrouw, die volgens hem een stem had als een cirkelzaag.

    Om twaalf uur aten we een gehaktbal bij een tankstation. Ik mocht dan zelf afrekenen, omdat hij vond dat een jongen
    dat moest leren. Op de terugweg viel ik altijd in slaap, terwijl de populieren voorbijschoven. Mooie dagen. Toen ik
    veertien werd, had ik er opeens geen zin meer in, en hij heeft nooit gevraagd waarom dat was.
  - >-
    De fabriek werd in 1974 gesloten en sindsdien heeft niemand er iets aan gedaan. Je komt er binnen via een gat in het
    hek, aan de kant van het spoor, waar de gemeente ooit een bord heeft neergezet dat allang niet meer te lezen is.

    En dan de hal. Roest, overal roest, rood als vossenvacht. Kettingen als stilgevallen regen. Het licht dat door de
    kapotte ruiten zakt, dat neerstrijkt op de weefgetouwen, dat daar blijft liggen.

    Er werkten hier zeshonderd mensen, onder wie mijn grootmoeder, die er doof van werd en daar nooit een cent voor
    heeft gekregen. Volgend jaar komen er appartementen in. Ik heb de folder gezien en ze zijn niet goedkoop. Tot die
    tijd alleen duiven. Alleen stof, en de trage adem van het dak.
  - >-
    Nacht op de kinderafdeling. Blauw van de schermen, groen van het bordje boven de deur. Bedjes als boten aan een
    kade. Ergens een hoest, klein en droog, een takje dat knapt.

    En de slaap, de slaap die van zaal naar zaal gaat. Die hier een voorhoofd aanraakt, daar een voet vergeet.

    Zuster Hennie doet om drie uur haar ronde en noteert bij iedereen de temperatuur. "Ga maar weer liggen," zegt ze
    tegen een jongen die zijn moeder wil bellen.

    Geur van zeep, van appelsap, van warm plastic. Geen klok die opschiet, geen raam dat open kan. Alleen het infuus,
    die geduldige glazen spin. En achter de parkeergarage, bleek als melk, al iets van ochtend. Een randje. Een kier.
  - >-
    Augustus, en de stad die ligt te hijgen. Asfalt week als drop. Luiken dicht, winkels dicht, de hele straat één
    neergeslagen ooglid. Op het plein een hond, een uitgegoten plas schaduw.

    Smaak van stof. Van teer, van perzik, van koper op de tong.

    En de hitte, de hitte die overal al geweest is. Die in de lakens woont, in het brood, in de leuning van de trap. Die
    tegen de gevels leunt, zwaar als een dronken oom.

    Geen wind, geen vleugel. Alleen een radio, drie hoog, een draadje tango. Geel de lucht, dan oker, dan het paars van
    een oude kneuzing. En opeens, op de vensterbank, donker, rond, de eerste druppel. Een muntje. Een oog. Een gerucht
    van regen.

- source: >-
    It would perhaps be premature to conclude that the villagers of Orsk Hollow abandoned their annual bonfire simply
    because, as the schoolmaster's diary suggests, a barn was destroyed in 1887. The diary is, after all, our only
    source (the parish minutes for that year are missing), and its author appears to have had reasons of his own for
    disliking the custom. On the one hand, the loss of a winter's hay can hardly have been trivial; on the other,
    comparable accidents seem to have been tolerated elsewhere, at least where the owner was unpopular. What may be more
    significant is the arrival, some eighteen months earlier, of the railway, which arguably offered the young men (on
    whose labour the event depended) rather different ways of spending an evening. This is not to say that the fire was
    irrelevant. It is, rather, to suggest that it may have furnished a pretext for a decision which had, in some sense,
    already been taken, although the evidence does not, admittedly, allow us to say by whom.
  targets:
  - >-
    Whoosh! Up went the barn! Up went the hay, every last stalk of it, and up went the Orsk Hollow bonfire for good and
    all! That's the schoolmaster's story. Don't you believe it. He hated that bonfire. He hated the noise and he hated
    the beer and he hated the fun. And the parish minutes? Gone! Vanished! Funny, that.

    Barns burn. They burn all the time. Nobody ever gave up a party for a barn.

    No, friends, I'll tell you what killed it. The railway killed it! Eighteen months, that's all it took. In came the
    iron horse, snorting and shining, and off went the lads on its back. Off to the lights! Off to the girls! Who wants
    to drag logs up a hill when there's a music hall down the line? Would you? Would I? Not on your life! So blame the
    train. Blame it loud. And next November, get out there, pile up some wood, and strike a match for 1887!
  - >-
    Orsk Hollow held a bonfire every autumn until 1887. In that year sparks from the fire destroyed a barn and the hay
    stored inside it. The event was never held again. The main source for the incident is a diary kept by the village
    schoolmaster, who opposed the custom. The parish minutes for the year have not survived.

    Historians have also linked the end of the bonfire to the railway, which reached the village eighteen months before
    the accident. The line gave residents access to entertainment in nearby towns. Young men had traditionally gathered
    the wood, and fewer of them took part after the station opened. Similar accidents occurred in other villages in the
    district, but those villages continued their celebrations.

    The site of the bonfire is now a car park. A plaque was installed there in 1987 to mark the centenary. The diary is
    held in the county record office and is available to the public by appointment. A transcript was published by the
    local history society.
  - >-
    Why do cats purr? The obvious answer, that they are contented, is probably incomplete, since they also appear to do
    it when injured, when giving birth and (somewhat disconcertingly) when dying. One possibility is that the sound
    functions as a kind of solicitation. Think of it as a doorbell. The kitten rings, the mother answers, and the adult,
    having discovered that large bald primates will answer too, never sees any reason to stop.

    There is a wilder idea. The frequencies involved overlap, at least approximately, with those said to encourage the
    repair of bone, and it has been suggested that the animal may in effect be treating itself. I love this theory. I
    want it on a T-shirt. The evidence, however, remains rather thin (it is difficult to persuade a control group not to
    purr), and it would be unwise to place much weight upon it. So next time yours starts up on your chest at four in
    the morning, be polite. You may be interrupting surgery.
  - >-
    It is tempting to suppose that the portrait was left unfinished because the sitter died, and this has indeed been
    the usual view. The dates, however, are not altogether accommodating: she seems to have been alive (if not, perhaps,
    well) for at least two years after the last recorded payment. It might be argued that the painter was simply
    overcommitted; yet he appears to have accepted several smaller commissions in the same period, some of them from
    persons of rather less consequence. A more plausible explanation may lie in the hands, which were, so far as one can
    judge from the radiographs, repainted no fewer than five times. Look at them. They lie in her lap like two dead
    birds. This does not necessarily imply a quarrel, still less the love affair that some commentators have wished to
    detect, but it does suggest a difficulty which was not, or not primarily, technical. My own guess is that he lost
    his nerve. It happens to the best of us.
  - >-
    Whether the infants in these experiments can properly be said to count is, it seems to me, a more difficult question
    than is sometimes allowed. They do, to be sure, look somewhat longer at a display from which one puppet has been
    covertly removed (the difference is typically of the order of two seconds), and this has generally been taken to
    indicate surprise. Yet it is not obvious that surprise, if that is what it is, need involve number at all; a child
    who was attending merely to the total quantity of colour, for instance, would presumably behave in much the same
    way. Attempts to exclude this possibility have been, on the whole, ingenious rather than decisive, partly because
    the samples (for understandable reasons) tend to be small. None of this should be read as denying that some such
    capacity exists. The point is only that we may, for the present, be less entitled than we would like to describe it
    in terms borrowed, perhaps unavoidably, from our own arithmetic.

- source: >-
    Now I ain't saying that mule could read. I'm just saying he never once et out of a sack that had the bank's name on
    it. Belonged to Orval Teague, that mule did, and he was meaner than a boiled owl and about as pretty. Well sir, one
    morning Orval takes a notion to plow, and the mule he takes a notion not to, and there they stood. Orval hollered.
    Orval prayed some. Orval went and built a little fire under him, which I wouldn't of done, and that mule he moseyed
    up four feet, just enough to get the wagon over it, and quit again. Burnt her clean to the axles. I seen the spot
    myself. You go on out there and look, if you reckon I'd lie to you.
  targets:
  - >-
    Translucent, the jellyfish ascends. Its bell contracts with the languor of a sleeper's eyelid; its filaments, violet
    and interminable, inscribe upon the darkness a calligraphy that no intelligence will decipher. Here, beneath the
    last attenuated rumour of the sun, duration itself grows viscous. Particles descend: the ash of plankton, the minute
    ruined architecture of diatoms, a perpetual and funereal snow.

    Nothing is intended. Nothing is recalled. There is only this pulsation, anterior to grief, anterior to bone,
    repeated through six hundred million years of unwitnessed night; and now and then, at the touch of some blind
    current, a cold effulgence travels the rim of the creature, emerald, then sapphire, and is extinguished, leaving the
    abyss imperceptibly more profound than it had been before.
  - >-
    The town of Millard bought its first fire engine in the spring of 1921, and the council was so proud of it that no
    one was allowed to take it out in bad weather. It was kept in a locked shed behind the courthouse. The only key was
    entrusted to the mayor, a cautious man who carried it everywhere, including on his annual fishing trip.

    The shed caught fire on the second day of that trip. Most of the population turned out to watch, and several people
    later remarked on how well the brass had looked through the flames. When the mayor returned, he called a special
    meeting, at which it was agreed that a duplicate key should be made. It can still be seen in the county museum.
  - >-
    My aunt Philippa was the stubbornest woman in three counties, and I don't say it to brag. She once sat out a flood
    on her porch roof because she had told the sheriff it wouldn't rain. Well, the boat came by, and the boat came by
    again, and there she sat, mad as a wet hen.

    I have often thought since about what that refusal cost her. She had been widowed young, in a place that offered
    women very little authority, and being right was perhaps the only property she held outright. The water went down on
    the fourth day, leaving a brown line across the wallpaper. She never did paint over it. "Heavy dew," she'd tell
    company, and you'd best not laugh, neither.
  - >-
    Orval Teague had him a rooster, too, and that bird wasn't right. Crowed at sundown, he did, and slept through
    morning like a deacon through a sermon. Well sir, Orval he figures it's easier to change the farm than the rooster,
    so he takes to milking at midnight and eating his supper at dawn. Cows didn't care for it. Wife didn't neither.

    It was a strange and rather beautiful thing to pass that place in the small hours, with the lantern moving slowly
    along the furrows and the whole valley asleep around it.

    Kept it up two years, he did, and got white as a grub. Then the rooster up and died, and Orval, he ain't known what
    time it is since. You ask him.
  - >-
    Course, Orval Teague he finally did sell that mule, or thought he had. Feller come through from Arkansas, slicker
    than a peeled onion, and give him nine dollars. Well sir, come sunup there's the mule back in the lot, and he's
    brung the feller's hat. Orval sold him again Tuesday. Orval sold him Friday to a Methodist. Got so he was clearing
    thirty dollars a week and never had to get up off the porch, which is more than he ever done farming. Only then he
    gets greedy, Orval does, and cuts back on the oats, and next time that mule he just stayed sold. Done it for pure
    spite. I knowed the man that had him after. Ain't a word of it stretched, and you can ask my wife.

- source: >-
    And in the ninth year the wells of Hadrum failed, and the cattle lay down in the road and rose not. Then the people
    came unto Zeruah the digger, and they said, Find us water, for our children thirst. And she said, When I was hungry
    ye shut your doors, and when I was cold ye loosed your dogs. And they were ashamed, and answered her nothing.

    And she took up her spade and went out from them. Three days she dug in the clay, and three days she dug in the
    stone; and on the seventh day the water came up as a lamb cometh to the hand. And the great drank, and the small
    drank. Therefore is that place called Undeserved, even unto this day.
  targets:
  - >-
    So Hadrum's out of water, right, year nine, dead cows all over the road, total nightmare, and whose door do they end
    up knocking on? Zeruah's. Yeah. The well-digger they've all been treating like dirt since forever. Awkward! And
    she's like, sorry, aren't you the guys who set a literal dog on me? Which, fair. Cue lots of staring at sandals.

    Honestly I'd have told them to get lost, but she's a better person than me (low bar), so she grabs her spade and
    spends basically a whole week hacking through clay and rock, and boom, water. Drinks all round. They actually named
    the place Undeserved, which is kind of a self-own if you think about it, but hey, at least they got there
    eventually.
  - >-
    The wells at Hadrum had been failing for months before anyone thought of asking Zeruah. She listened to the
    delegation from her doorway, arms folded, while a fly walked over the headman's lip.

    "You set your dogs on me," she said. "Last winter. I still have the mark."

    No one answered. Eventually she sighed and reached for her spade.

    The work took a week, because under the clay there was a shelf of stone that had to be broken by hand. On the last
    morning she felt the ground turn cool beneath her knees, and she sat back to watch the water gather. The whole
    village drank, rich and poor. Afterwards somebody suggested a name for the well, and although it wasn't flattering
    to them, it stuck.
  - >-
    There was a man named Ketil who kept the ferry at Skarn. He was a big man and slow of speech. He had two sons, and
    the elder was called Orm and the younger Bard.

    That autumn a stranger came to the bank and asked to be put across, and he would not pay. Ketil said that the river
    was free to those who could swim. The stranger said he would remember that. And he went away north, and nothing more
    happened that winter.

    In the spring Ketil was found in his boat with an axe in him. Orm wanted to ride out at once, but Bard thought they
    should get the barley sown first. People said that Bard was the more dangerous of the two.
  - >-
    And it came to pass that the king of Ellam built a wall against the sea, and he set his name upon every stone. And
    the fishermen came unto him and said, Build not here, for the tide hath a long memory. But he hearkened not. Forty
    cubits he raised it, and forty cubits he made it broad.

    He was not, it must be said, a wicked man, only a frightened one, who had seen his brother drown when they were both
    very small.

    And the sea came by night as a thief cometh, and it took the wall, and it took the tower. And the king wept, and the
    fishermen wept with him. Then he put off his crown and learned to mend nets, and was reasonably happy.
  - >-
    Now there were two brethren in the land of Ophel, and they had one vineyard between them. And the elder said in his
    heart, I have borne the heat, and I have borne the burden, and shall he eat? And he arose by night and moved the
    boundary stone. And the younger saw it, and held his peace.

    And the hail came in the time of harvest, and fell as the flail falleth; and upon the one side of the stone it
    spared not, and upon the other it touched not a leaf. Then came the younger unto his brother with baskets, and said,
    Take, for that which was left me is enough for twain. Wherefore the men of Ophel set no stone in any field, neither
    do their sons.

- source: >-
    Ik haat gym. Echt. Vooral op maandag, want dan hebben we meneer Krol. Die denkt dat iedereen later naar de
    Olympische Spelen wil.

    Vandaag moesten we touwklimmen. Super.

    'Jij eerst, Fenna,' zei hij.

    Natuurlijk. Waarom altijd ik? Ik pakte het touw vast en sprong. En toen hing ik daar. Tien centimeter boven de mat.
    Als een natte theedoek, zeg maar.

    Iedereen keek. Ook Yassin. Juist Yassin.

    'Gebruik je benen!' riep meneer Krol.

    Welke benen? Ik voelde ze niet eens meer. Mijn hoofd werd zo rood als een brandweerauto en toen liet ik ook nog los.
    Boem.

    Dus dat was mijn dag. Morgen ga ik emigreren. Of ik blijf gewoon in bed. Dat is wel zo goedkoop.
  targets:
  - >-
    Onder de aanzienlijke geslachten, welke in de vorige eeuw den handel onzer stad tot zoo hoogen bloei hebben
    opgevoerd, bekleedde dat der Van Swindens ongetwijfeld eene eerste plaats; en wie de deftige huizinge aan de Oude
    Gracht voorbijging, wier hardsteenen stoep door drie opeenvolgende burgemeesters was betreden, kon zich bezwaarlijk
    aan een gevoel van eerbied onttrekken. Het was evenwel aan weinigen bekend, dat de tegenwoordige bewoner, door
    ongelukkige speculatiën zoowel als door eene kwalijk geplaatste edelmoedigheid, zijn vermogen dermate had zien
    slinken, dat hij, terwijl hij des Zondags nog altijd met twee paarden ter kerke reed, zich in de week genoodzaakt
    zag het tafelzilver, stuk voor stuk en met de uiterste omzichtigheid, naar eene naburige gemeente te doen vervoeren,
    alwaar men minder nauwkeurig op wapens lette.
  - >-
    De man kwam elke dinsdag. Hij zette zijn fiets tegen de schuur en klopte twee keer. Mijn moeder deed open. Ze
    dronken koffie in de keuken, met de deur dicht.

    Ik zat op de trap. Ik hoorde de lepeltjes. Soms hoorde ik lange tijd niets.

    Om vier uur ging hij weg. Hij deed zijn broekklemmen om en keek naar de lucht. Mijn moeder waste de kopjes af,
    droogde ze en zette ze achter in de kast. Daarna schilde ze de aardappels.

    Mijn vader kwam om zes uur thuis. Hij vroeg of er nog iemand geweest was. Ze zei van niet. Hij knikte en sneed zijn
    vlees. In november bleef de man weg. Het werd een zachte winter. De sloot vroor niet dicht.
  - >-
    Sinds mijn vijftigste doe ik aan yoga, niet uit overtuiging maar omdat mijn huisarts, een man die zelf zichtbaar
    nergens aan doet, het woord 'onderhoud' in de mond nam. Gezellig.

    De les wordt gegeven in een voormalige kleuterschool, door een vrouw die zo sereen is dat je haar zou willen laten
    schrikken.

    'Adem naar je knieën,' zegt ze.

    Hoe dan? Ik lig daar als een omgevallen wasrek en denk aan kroketten. Het merkwaardige van ouder worden is dat het
    lichaam, dat zich decennialang als discreet personeel heeft gedragen, opeens medezeggenschap eist; men onderhandelt,
    men doet concessies, men verliest. Toch ga ik elke week terug. Vermoedelijk is dat wat onze voorouders onder
    godsdienst verstonden, al hadden zij tenminste een bank om op te zitten.
  - >-
    Zwemles met school. Wie verzint zoiets? Echt niemand ziet er goed uit met een badmuts. Ik al helemaal niet. Ik lijk
    op een ei.

    'Van de hoge, Fenna,' zei meneer Krol.

    Tuurlijk. Ik klom de trap op. Twaalf treden. Ik heb ze geteld.

    Boven was het vreemd stil, en het licht dat door de hoge ramen viel, trok trage, glanzende netten over de bodem van
    het bad. Ik moest denken aan de zomer waarin mijn vader me leerde drijven, met zijn hand onder mijn rug, en aan hoe
    ik niet had gemerkt dat hij losliet.

    'Komt er nog wat van?' riep Yassin.

    Dus ik sprong. Plat op mijn buik. Pets. Nu ben ik van voren paars. Staat me best goed, eigenlijk.
  - >-
    Goed nieuws: ik leef nog. Slecht nieuws: het was sportdag. In de regen. Jippie.

    Meneer Krol had me bij het speerwerpen gezet. Mij! Met een speer! Is die man wel helemaal lekker?

    'Gewoon ver gooien,' zei hij.

    O, vér. Bedankt voor de tip. Ik nam een aanloop en deed mijn ogen dicht. Dat was dus niet zo slim. Want dat ding
    ging opzij. Recht in een tas. Tsjak.

    En van wie was die tas? Precies. Van Yassin.

    'Mijn brood,' zei hij.

    Ik stond daar maar. Als een lantaarnpaal met een paardenstaart. Ik zei niet eens sorry. Ik zei 'eet smakelijk'.
    Serieus.

    Ik neem een andere naam. En een ander gezicht. Misschien hebben ze er nog een bij de Hema.

- source: >-
    How shall I describe—how shall I even bear to recollect!—the horror of that descent? The taper shuddered in my
    grasp; the walls, glistening with a loathsome and unnatural dew, seemed to contract upon me like the throat of some
    entombed leviathan; and still, from the abysses beneath the abbey, there arose that sound—that low, that patient,
    that abominable sound—of a spinning-wheel. Fool that I was! Had not the sexton warned me? Had not my very horse,
    wiser than his wretched master, recoiled in frenzy from the gate? Yet onward I was dragged—onward and ever
    downward—by a curiosity more pitiless than any fiend.

    At length I attained the vault. Merciful Heaven! There, amid the mouldering relics of forgotten abbesses, wrapped in
    the ghastly phosphorescence of decay, sat Isaura—my Isaura!—whom I had myself, not nine days since, consigned with
    tears to the sepulchre. Her livid fingers flew; her sightless countenance was bent upon the thread; and the
    thread—oh, that my eyes had been withered ere they traced it!—the thread ran glimmering across the pavement, and
    ascended, and was lost in the bosom of my own coat. I shrieked—I tore at it—I felt it draw, with hideous tenderness,
    upon my heart. And then darkness, blessed, annihilating darkness, rushed over me, and I knew no more.
  targets:
  - >-
    I went down the abbey stairs at about eleven. There were sixty-two of them and they were damp, so I kept one hand on
    the wall. I had a candle. The sexton had advised against it and the horse hadn't been keen either, but I could hear
    a spinning wheel and I wanted to know who was using it.

    The vault was a fair size, maybe thirty feet by twenty. They keep the old abbesses there on shelves. Isaura was
    sitting at the far end. We had buried her the Monday before last, and she looked about how you would expect. She was
    working quite fast. She had always been good with her hands.

    I said hello. She didn't look up. I noticed the thread went along the floor, so I followed it with the candle to see
    where it ended. It ended in my coat. I undid a couple of buttons and had a look, and it went on in between the ribs.
    I gave it a tug. That was a mistake.

    I must have passed out then. When I came round it was morning and the candle had gone out. I had a bump on the back
    of my head. I went up and found the horse, and we got some breakfast in the village. I have not been back.
  - >-
    The tradition of the spinning bride is attached to several religious houses in the province, but its most
    circumstantial version belongs to this abbey. A gentleman, whose betrothed, Isaura, had been interred there nine
    days previously, is said to have heard the noise of a wheel proceeding from beneath the pavement; and, disregarding
    the remonstrances of the sexton, he descended with a taper to ascertain its cause. He there discovered the deceased
    lady at work among the tombs of the abbesses, and perceived that the thread upon which she was employed was
    connected with his own heart. He was found insensible on the following morning.

    The traveller who visits the vault will have little difficulty in accounting for the story. A small stream, which
    formerly supplied the fishponds, passes behind the northern wall, and produces in wet seasons a continuous murmur,
    not unlike that of machinery; while the luminous appearance of which the narrative speaks may be attributed to a
    species of fungus, common in such situations. The masonry is of the twelfth century, and is in tolerable
    preservation. The capitals, though rudely executed, deserve attention. The key may be obtained at the adjoining
    farm, where a small gratuity is expected, and where very good cream cheese is to be had during the summer months.
  - >-
    We had been eleven days becalmed when the water began to fail. The captain, a methodical and humane officer, reduced
    the allowance to a pint, and caused the casks to be removed aft, where they were placed under the guard of the
    second mate. The men submitted with a better grace than I had anticipated, and employed themselves in fishing,
    though with very little success.

    But the nights! Who that has not endured them can conceive those nights? The sea lay around us like the lid of an
    immeasurable coffin; the moon, swollen and leprous, hung motionless above the mast; and from the forecastle came a
    whispering—a dry, incessant whispering—which I dared not understand. Unhappy wretches! What were they computing,
    with their eyes fixed upon the cabin boy?

    On the fourteenth morning I was engaged in correcting the chronometer, when the carpenter directed my attention to a
    discoloration of the horizon in the south-west. The glass had fallen two tenths. We accordingly spread the spare
    mainsail between the shrouds, with a shot in the middle to form a hollow, and by noon had collected upwards of
    ninety gallons. The wind followed soon after, and we made Valparaiso on the third of June, without the loss of a
    man. The cargo was found to be very little damaged.
  - >-
    Would to God that I had never opened the ledger! It lay upon my late partner's desk—black, bloated, and malignant,
    like some reptile gorged in its lair—and the expiring lamp flung over it a lurid and tremulous glare. Why did I not
    fly? Why did I not commit it, unread, to the flames? Alas! the same infatuation which had made me his dupe now made
    me his executor; and I turned the leaves—those cold, those clammy, those accusing leaves—while the tempest howled
    like a legion of the lost about the counting-house.

    The method was simple enough. He had entered each deposit twice, once under the customer's name and once under mine,
    and had drawn on the second account every quarter. It came to about forty thousand pounds.

    Forty thousand! The bread of widows—the pittance of orphans—devoured, engulfed, annihilated; and at the foot of
    every infernal column, counterfeited with diabolical exactness, my own signature! My hair rose; my blood congealed;
    the very figures seemed to writhe and gibber upon the page. Miserable, thrice miserable man! Who would believe me?
    And hark!—was not that a step upon the stair? It was only the charwoman, as it turned out. I wished her good
    evening, and asked her to come back in half an hour.
  - >-
    They tell me that I am calm now—calm!—as if he could ever again be calm who has looked upon the summit of the
    Grauhorn! We had outstripped the guides; the sun, a sullen and ensanguined orb, was sinking among vapours like the
    smoke of a universal pyre; and on every side the glacier yawned, with its blue, its bottomless, its innumerable
    mouths. Why did I not then turn back? Was there no angel, in all that frightful immensity, to pluck me by the
    sleeve? Madman! I laughed—I actually laughed—and bade Leopold tread where I had trodden.

    One cry—one only! The treacherous crust dissolved; the rope sprang taut, like a serpent roused from its torpor; and
    I was hurled upon my face, and drawn, inch by inexorable inch, toward the lip of that unutterable gulf. Eternal
    Powers! I beheld him there below—my friend, my more than brother!—revolving slowly in the sepulchral gloom, his
    pallid features upturned in a dreadful confidence. And the knife—who placed the knife in my accursed hand? I
    prayed—I raved—I felt the strands part, one after another, with a hideous docility. Then the mountains reeled about
    me, the heavens were blotted out, and I sank, a living corpse, upon the everlasting snow.

- source: >-
    The dipper works the beck from the footbridge to the weir: two hundred yards, no more. Plump, peat-brown,
    white-bibbed, it stands on a midstream stone and bobs, then walks under the water as if going down cellar steps. Ten
    seconds; twelve. It comes up dry, with a caddis larva, and knocks the grit-case off against the rock.

    February is its building month. The nest is wedged behind the outfall, a moss-ball the size of a loaf, lined with
    oak leaves and kept green by spray. Alder, hart's-tongue, golden saxifrage: everything here drips. The song carries
    over the weir-noise, thin and gravelly, a wire drawn through shingle.

    By four the light has left the gill. Frost stiffens the sedge. The bird is still out there, stone-coloured now,
    bobbing.
  targets:
  - >-
    Are you ready to crush your goals this year? Of course you are! But here's the thing: motivation isn't going to get
    you there. Systems are. I learned this the hard way, and trust me, you don't want to make my mistakes.

    So what's the secret? Start small. Like, ridiculously small. Want to run a marathon? Put your shoes on. Want to
    write a book? Open the document. That's it! You're not chasing results, you're becoming the kind of person who shows
    up.

    And when you slip (because you will!), don't beat yourself up. Just get back in the game. You've got this, and I'm
    rooting for you every step of the way. Now go grab a pen and write down your first tiny win!
  - >-
    To replace the drive belt, first unplug the machine and turn it so that the back panel faces you. The panel is held
    by six screws: four at the corners and two along the top edge. Remove them and set the panel aside.

    The belt runs between the large drum pulley and the small motor pulley. If it has snapped, you will usually find it
    lying at the bottom of the cabinet. Check both pulleys for wear before you go any further. Then loop the new belt
    over the motor pulley, hold it against the drum pulley and turn the drum slowly until the belt rides into place. It
    should sit in the centre. Refit the panel, and run a short cycle to make sure that everything works.
  - >-
    I went to the scrapyard because my brother asked me to, and because I had not been much use to him that year. He
    wanted a wing mirror. We didn't talk on the way, and I remember thinking that I ought to say something about the
    divorce, and then that it was probably too late.

    The cars are stacked four deep along the railway fence: rust-scabbed, blind, door-sprung. Buddleia roots in the
    footwells. Ragwort, willowherb, bramble. A wagtail runs the length of a bonnet, quick as a zip.

    He found the mirror himself in the end, and it was the wrong colour, but he said it would do. I have wondered since
    whether he needed it at all, or whether he only wanted someone to come along.
  - >-
    The saltmarsh begins where the tarmac stops: six hundred acres, creek-veined, gull-haunted. Sea lavender, glasswort,
    purslane. At low water the mud shines like a wet seal, and redshank stitch along its edge, probing to the depth of a
    finger-joint. One calls; all rise.

    I have been coming here for twenty years and I still get lost, which my wife finds very funny. Why does anyone love
    such a place?

    September brings the big tides. The water arrives from below, welling through crab-holes, lifting the dry wrack with
    a sound of crumpled paper. Five minutes; ten. The path is gone, and you had better be gone too. An egret stays on,
    shin-deep, salt-white, one foot trembling in the flood. Behind the sea wall the beet lorries have their lights on.
  - >-
    Lichen holds the north face of the churchyard wall, and has done since the mortar dried. Ash-grey, egg-yellow,
    liver-spotted, it spreads at a millimetre a year: a saucer is a century. Under the lens each crust breaks into
    fields, like farmland seen from a plane. A mite crosses one, red as a pinprick. Forty seconds; fifty.

    Rain is what wakes it. The dry scurf swells and greens within the hour, and the snails come out of the coping-gaps
    to graze, leaving zigzag tooth-tracks a hair wide. Wall-rue, stonecrop, ivy-leaved toadflax: the joints belong to
    others. The smell is cold and mineral, a key held in the mouth.

    Toward noon the wind backs east. The stone pales from the top down. The crusts shut, paper-dry again, waiting.
