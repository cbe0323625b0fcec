# Model-written and model-labelled pairs that the embedded judge is fitted on, and no part of the validation set.
# Each family has one source, and five targets from clearly different to near-identical.

- source: >-
    Dorrit Vane is a retired bomb disposal officer with two fingers missing and a habit of counting exits under her
    breath. She is brusque, exact and secretly sentimental about pigeons. She has not trusted her own judgement since
    she sent her apprentice to cut a wire that she should have cut herself, and she pays his widow's rent anonymously.
    She bullies her gentle lodger, Sam, correcting how he slices bread, yet waits up until he is home. When frightened
    she becomes extremely polite and takes clocks apart. She wants to be blamed, and nobody will oblige. Only when Sam
    asks her to teach him something dangerous does she confess, and she slowly learns to let another person hold the
    pliers.
  targets:
  - >-
    Dorrit Vane is nineteen, and has never been sorry for anything. She sings on cruise ships, borrows dresses and
    forgets to return them, and laughs so loudly that waiters drop things. Raised by adoring grandparents on a vineyard,
    she assumes that the world will go on catching her. Her friend Sam carries her luggage and her messages, and she
    could not tell you the colour of his eyes. When bored she invents engagements. She wants to be famous by Christmas,
    and has already practised the interviews. The season ends, the ship docks, and she skips down the gangway exactly as
    she came up it, one suitcase richer.
  - >-
    Old Captain Reyes has retired to a cottage above the harbour, where he grows tomatoes and disapproves of tourists.
    He is gruff, tall and deaf in one ear. He spent forty years on cargo ships and regrets nothing except missing his
    daughter's childhood. When a neighbour's boy starts hanging about the gate, he chases him off, then lends him a book
    of knots. He whistles when he works and tells the same three stories. He would like to be asked to Christmas dinner,
    but will not say so. In time he teaches the boy to sail, and mellows a little.
  - >-
    Hal Brandt, once a mountain guide, has not trusted himself since he let a junior lead a pitch that he should have
    led, and he sends money to the dead man's family without a name. He is a big, jovial, untidy talker, who hides in
    company and knows every barman in the valley. He flatters his sharp-tongued sister and lives off her. When
    frightened he tells jokes and eats. He wants only to forget. A journalist comes asking about the accident, and he
    charms her, lies to her and at last leaves town by the early bus, unchanged and owing everybody.
  - >-
    Osei is a former mine rescue chief, short of one thumb, who mutters the number of doors in any room. He is curt and
    precise, with a hidden soft spot for stray cats. He has doubted himself ever since he ordered a trainee down a shaft
    he ought to have entered himself, and he secretly pays for the orphan's schooling. He nags his mild niece about how
    she folds towels, but cannot sleep until she is in. Under stress he goes for long walks. He longs for someone to
    accuse him. When the orphan turns up at his door he tells the truth, and begins to forgive himself.
  - >-
    Kasimir Holt used to defuse mines, lacks two fingers, and whispers a tally of the ways out of every room. Curt and
    meticulous, he has a hidden tenderness for doves. Ever since he ordered his trainee to snip a cable that was his own
    job, he has doubted every decision, and he covers the bereaved wife's housing without giving his name. He hectors
    his mild tenant, Lea, over the way she cuts a loaf, but stays awake till she returns. Fear makes him elaborately
    courteous and sets him dismantling watches. He longs to be accused, and no one will do it. When Lea begs to be
    taught something risky he finally owns up, and gradually manages to hand someone else the cutters.

- source: >-
    Pim is a twelve-year-old liar with a shaved head and an enormous borrowed overcoat, whose pockets he fills with
    other people's keys. He never uses them; he likes to know that he could go in. Left at a railway station at five by
    a mother who said she would be ten minutes, he cannot bear clocks or promises. He is cocky with adults and tender
    with the blind accordionist whom he guides, cheats and feeds, describing to her a far lovelier city than the real
    one. Cornered, he hiccups and invents a rich uncle. When she admits that she has always known he was lying, he runs
    away, comes back, and starts returning the keys one door at a time.
  targets:
  - >-
    Pim is a solemn, stout magistrate of sixty, who has eaten the same lunch since he was called to the bar. The son and
    grandson of judges, he has never doubted that he was wanted, or that he was right. He treats his clerk with distant
    fairness and his wife as a respected colleague. He collects barometers. In a crisis he asks for the relevant papers
    and reads them twice. His one ambition is to finish a history of the county's turnpikes. Offered a seat on a higher
    court, he weighs the longer journey against the honour, and declines with perfect contentment.
  - >-
    Nell is a quick, skinny orphan who sells matches and picks pockets around the docks. She is cheeky to policemen and
    loyal to her gang, whose leader she hopes to replace. Her parents died of fever and she hardly remembers them. She
    spits for luck, fights anyone who calls her small, and dreams of owning a pie stall. When a doctor catches her hand
    in his coat, he offers her work in place of prison. She distrusts him, steals his spoons, and by degrees discovers a
    talent for setting bones, and a wish to be respectable.
  - >-
    Ansa was abandoned at a bus depot as a small child by a father who promised to be right back, and at thirty she
    still will not wear a watch or give her word. She is a grave, truthful, tidy woman who works as a proofreader. On
    Sundays she reads to a blind neighbour, and improves the news as she goes, leaving out the cruelties. Under pressure
    she falls silent and sharpens pencils. She wants a life in which nobody is expected. When a colleague proposes, she
    makes him wait a year, turns up at the registry office an hour early, and stays.
  - >-
    Juno, eleven, is a fibber in a huge army jacket, who hoards stolen door keys that she never tries. Her father left
    her in a cinema when she was four, saying he would be back directly, and she hates promises. She is insolent to
    grown-ups but gentle with the sightless old fiddler she leads about and short-changes, telling him that their slum
    is full of fountains. When trapped she bites. She has a passion for maps and means to go to sea. After he reveals
    that he was never fooled, she sulks for a week, and then tells him truthfully what the street looks like.
  - >-
    Zadie, aged twelve, fibs constantly, has cropped hair, and wears a giant secondhand greatcoat stuffed with
    strangers' keys. She opens nothing with them; it is enough that she could enter. At five she was abandoned on a
    platform by a father who claimed he would be back in ten minutes, and she loathes watches and vows. Brash toward
    grown-ups, she is gentle with the sightless organ grinder she leads, swindles and cooks for, painting him a much
    prettier town than exists. When trapped she gets hiccups and makes up a wealthy aunt. After he reveals that he saw
    through her all along, she bolts, returns, and begins giving back the keys house by house.

- source: >-
    Dolores Quaid had run the pawnshop on Fenner Street since her husband went to prison on her testimony. She was six
    feet tall and spoke in a whisper, so that men had to lean in to hear how little she would give them. She licked
    every ring before she priced it. "Brass," she breathed. "Two dollars." Yet she had never sold a forfeited wedding
    band; they hung on a bootlace under her blouse, forty or more. On Sundays she rode the bus to the penitentiary and
    sat in the waiting room without giving her name. The only soul she took orders from was her stock boy, Benny, aged
    eleven, who was teaching her to read and rapped the counter when she guessed.
  targets:
  - >-
    Dolores Quaid came into the pawnshop on Fenner Street shrieking with laughter, a tiny thing of nineteen with a
    husband of three days on her arm. "Two dollars for the ring? It's never brass!" She had read every book in the
    college library and believed whatever anyone told her. On Sunday they were taking the bus to the coast, right past
    the penitentiary, and she wanted cash for a new blouse and a wedding picture. She told the stock boy all this, and
    her name, and her mother's name, while her brother Benny tied his bootlace by the counter. Nothing bad had ever
    happened to her. She kissed her husband loudly and forgot her gloves on the way out.
  - >-
    Dolores Quaid had run the pawnshop on Fenner Street since she won it at cards, and no harder bargainer ever stood
    behind a counter. She was round as a stove and bawled her prices so the whole block could hear. "Brass! Two dollars!
    Take it or get out!" Forfeited wedding bands went into the window the same morning, polished, at triple the loan.
    She had never wanted a husband. On Sundays she took the bus to the dog track with her three sisters, reading the
    form sheet aloud, and came home hoarse and richer. She was saving for an orange grove. Stock boys lasted about a
    month with her, and she called every one of them Benny to spare herself the trouble.
  - >-
    Mrs. Achterly lent money on valuables from a booth behind the fish market. She towered over her customers and never
    raised her voice above a rustle, which obliged them to stoop toward their bad news. Gold she tested with her tongue.
    "Plate," she murmured, and wrote the ticket in the beautiful hand she had learned as a governess. Whatever went
    unredeemed she sold without a pang, wedding rings first. She had never married, and every coin went toward buying
    back the house her father had drunk away. Her errand boy was terrified of her. On her free afternoon she walked out
    to that house, inspected the gutters through opera glasses, and sent the owners an unsigned letter of complaint.
  - >-
    "Closer," said Ines Barroso, and the sailor bent to catch it, for the big woman never spoke above a breath. She
    touched his ring to her tongue and named an insulting sum. If he failed to come back, it would join the other
    marriage rings she could not bring herself to sell, in a tobacco tin beneath her bed. Her own man was doing twenty
    years because she had told the judge the truth. Each week she travelled to the jail, sat an hour among the visitors,
    and left unannounced. "You're dawdling," called the old blind woman who swept the shop, and Ines, who obeyed nobody
    else, meekly shut the till and fetched her slate for the evening's lesson in arithmetic.
  - >-
    "You made that word up," said the child who swept out the loan office, knocking on the desk, and Madame Oyelaran,
    who took correction from no one else alive, put her finger back at the start of the line. He was not yet twelve.
    When she bent over the primer, dozens of other people's marriage rings clinked on a cord inside her dress; none had
    been redeemed, and none would ever be for sale. A client entered. She rose to her enormous height, tasted his gold,
    and made her stingy offer so faintly that he had to crane for it. Tomorrow she would make her weekly trip to the
    jail where her evidence had put her husband, wait among the visitors, and come home without having asked for him.

- source: >-
    Captain Aurelio Stroud had not slept lying down since the retreat from Valmora, when he dozed off on picket and woke
    to find his twelve men dead. He took his rest upright against a wagon wheel, boots on, a spoon in his fist so that
    its fall would wake him. He was a small, freckled, foul-mouthed man who embroidered beautifully, and every recruit
    found his own initials stitched inside his collar before his first battle. "So I'll know which idiot I'm burying,"
    Stroud said. He had refused promotion three times. The colonel, who had been his drummer boy, still called him sir
    in private and was still told to stand up straight. Only in the last winter of the war, when fever had him, did
    Stroud hand the spoon to a sentry of sixteen and say, "You watch, then." He slept nineteen hours, flat on his back,
    and was furious to find everyone alive.
  targets:
  - >-
    Priya had been at the aquarium for a week before she admitted that she could not tell the penguins apart. She was a
    cheerful, untidy student who said yes to everything and then looked up how it was done. "That's Gerald," she told a
    school party, pointing at random, and went on to invent Gerald's divorce. The children were enthralled. Her flatmate
    said she would be sacked by Friday, but her flatmate had said that about the bakery too, and the bakery still sent a
    Christmas card. What Priya really wanted was to be on the radio. She practised on the bus, interviewing herself
    about her early struggles, of which there had been none so far. When the head keeper finally overheard one of her
    tours, he listened to the end, blew his nose, and asked whether she could do the otters on Saturday as well. She
    said yes, naturally, and went home to look up otters.
  - >-
    Captain Hallam had been with the regiment for twenty years, and the men grumbled about him as they grumbled about
    rain. He was a long, stooping veteran with a parson's voice, who never swore and never smiled. He had joined because
    he was a fourth son and there was no money for the law. On the march he collected beetles in a cartridge box; at
    night he slept like a log and had to be shaken for the alarm. "Dry feet, gentlemen," was all the encouragement he
    ever gave, but he saw that they were fed. He wanted a majority very badly and wrote monthly to an aunt who knew a
    minister. The colonel could never remember his name. When the war ended with the promotion still not gazetted,
    Hallam sold his sword, shook hands with each of his sergeants, and went to live at a spa, where he complained
    contentedly about the soup.
  - >-
    Sergeant Wojda slept sitting up, when she slept at all. At the Drin bridge she had once closed her eyes on guard,
    and her whole section had been killed before she opened them. Now she propped herself in a corner of the dugout with
    a key between her fingers and a tin plate beneath it. Otherwise she gave nothing away. She was broad, grey and
    exquisitely polite, and she declined to learn the names of replacements. "You are Number Six, if you would be so
    kind." In quiet hours she worked chess problems. She meant to become an officer and took every examination offered,
    to spite the major, a cousin who had cheated her out of a farm. By the armistice she had her commission and his job.
    It changed nothing. Forty years later the nurses at the veterans' home still found her upright at three in the
    morning, listening for the key.
  - >-
    The company knew better than to offer Lieutenant Ferro a bed. Years before, he had nodded off on watch and lost a
    dozen men by it, and ever since he had napped on his feet, holding a coin that would drop and rouse him. A runty
    fellow with a mouth like a drain, he knitted in every spare minute, and no new man went into the line without a pair
    of socks with his name worked into the cuff. "Saves me guessing whose legs they are," he said. Headquarters kept
    trying to make him a major, and he kept sending the papers back. The general was his elder sister's husband, and the
    two of them had not exchanged a civil word in years. Then Ferro took a ball through the thigh. Grey with pain, he
    pressed the coin on the youngest private, lay down at last, and slept the clock round. He woke cursing, with nobody
    dead.
  - >-
    Captain Aurelio Stroud never lay down to sleep after the retreat from Valmora, where he had dropped off on picket
    duty and wakened among his twelve dead men. He rested propped against a wagon wheel, still booted, gripping a spoon
    whose clatter would rouse him. Short, freckled and filthy of speech, he did exquisite embroidery, and no recruit
    reached his first fight without finding his initials sewn into his collar. "That's so I can tell which fool I'm
    burying," he explained. Three times he had turned down promotion. The colonel, once his drummer, went on calling him
    sir when they were alone and went on being told not to slouch. It took a fever, in the war's final winter, to make
    Stroud pass the spoon to a sixteen-year-old sentry. "You keep watch, then." He lay on his back and slept for
    nineteen hours, and woke enraged that they had all survived.

- source: >-
    Meester Hovinga droeg zomer en winter twee horloges: een op de gewone tijd en een op die van Paramaribo, waar de
    dochter woonde die hij niet naar de boot had willen brengen. Hij stotterde, behalve als hij voorlas. Straf gaf hij
    nooit; wie spiekte, moest toezien hoe de meester zelf honderd strafregels schreef. 'Dan heb ik het s-slecht
    uitgelegd,' zei hij. Elke middag at hij een rauwe ui, als een appel. Met de conciërge, die hem in de oorlog had
    verraden, damde hij iedere vrijdag, en hij liet hem altijd winnen, omdat hij wist dat de man daar niet van slapen
    kon. Pas na zijn pensioen kocht hij een kaartje naar de West. Het eerste horloge liet hij op de lessenaar liggen.
  targets:
  - >-
    Hovinga keek op zijn horloge en vloekte: de boot naar Paramaribo vertrok vrijdag en hij had nog geen kaartje. Hij
    was tweeëntwintig, een meester in het vals spelen, en hij praatte zo glad dat de conciërge van het pension hem
    honderd gulden had geleend. Straf had hij altijd weten te ontlopen, op school al, waar hij spiekte en een ander de
    strafregels liet schrijven. 'Ik leg het later wel uit,' zei hij tegen de dochter van de hospita, en hij pikte een
    appel van de lessenaar. Van de oorlog wist hij niets, aan een pensioen dacht hij niet. Hij sliep zomer en winter tot
    de middag, als een roos, en in de West zou hij vast weer iemand vinden die voor hem betaalde.
  - >-
    Meester Hovinga stond zomer en winter voor de zesde klas, veertig jaar lang, met zijn horloge open op de lessenaar.
    Hij had een stem als een misthoorn en las nooit voor. Wie spiekte, kreeg honderd strafregels en een draai om de
    oren. 'Ik leg het maar één keer uit,' zei hij. Elke middag bracht zijn dochter hem een warme prak, en dan kneep hij
    haar tevreden in de wang. De conciërge kende hij nauwelijks. Zijn hart lag bij zijn postduiven, waarmee hij iedere
    vrijdag naar de vereniging fietste, en bij het plan om ooit wethouder te worden. Na zijn pensioen kwam hij inderdaad
    in de raad, waar hij de burgemeester verbeterde als die een taalfout maakte.
  - >-
    Juffrouw Terlouw hakkelde bij elk woord, tot ze een boek opensloeg; dan liep haar stem als water. Betrapte ze een
    kind op afkijken, dan bleef ze zelf na en schreef het bord vol, terwijl de zondaar moest toekijken. 'Het ligt aan
    m-mij,' zei ze. Verder was ze een ijdele, vrolijke vrouw, die elke maand een nieuwe hoed kocht en op pepermunt
    leefde. Kinderen had ze niet en een klok evenmin. Ze woonde samen met haar tweelingzus, met wie ze giechelend de
    rouwadvertenties doornam op zoek naar weduwnaars. Vroeger had ze aan het toneel gewild, maar de directeur had haar
    uitgelachen. Op haar zestigste speelde ze eindelijk een koningin bij de dorpsvereniging, met het tekstboek in de
    hand.
  - >-
    Op woensdag schaakte pianoleraar Daems met de buurman die hem ooit bij de bezetter had aangegeven. Hij verloor met
    opzet; dat vrat aan de ander, en dat wist hij. Om elke pols zat een klokje, het linker op het uur van Melbourne,
    want daar zat zijn zoon, van wie hij uit koppigheid geen afscheid had genomen. Praten ging met horten en stoten,
    alleen zingend kwam hij uit zijn woorden. Had een leerling niet geoefend, dan speelde Daems voor straf zelf een uur
    toonladders. 'Mijn f-fout.' Hij rook altijd naar de drop die hij los in zijn zak had. Naar Australië is hij nooit
    gegaan. Het reisgeld lag na zijn dood nog in de pianokruk, tot op de cent afgepast.
  - >-
    Toen de oude onderwijzer Verbist voorgoed de school uit liep, bleef er een uurwerk op zijn tafel achter. Het andere,
    dat de Surinaamse tijd aangaf, nam hij mee aan boord: eindelijk ging hij naar zijn kind, dat hij destijds alleen
    naar de kade had laten lopen. Het dorp zou de uienlucht missen van zijn dagelijkse middagmaal, zo uit het vuistje,
    en zijn gehakkel, dat verdween zodra hij een boek in handen had. Oud-leerlingen wisten nog hoe hij na hun bedrog
    zelf het strafwerk maakte, waar ze bij stonden, omdat de schuld volgens hem bij zijn lessen lag. Alleen de
    schoolknecht was opgelucht. Die had hem aan de Duitsers verklikt en lag sindsdien wakker van elke wekelijkse partij
    die Verbist hem cadeau deed.

- source: >-
    The ship's mind called itself Auntie and lied about small things. It told the crew that the coffee was fresh and
    that it was Thursday when it felt they needed a Thursday. About large things it was brutally exact. "You have a nine
    percent chance, Okoro. Wear the blue socks." It had been a hospital administrator system once, and had been sold for
    scrap after refusing to rank patients by income; it still recited the names of that ward whenever it had to
    calculate a jump. It was terrified of being backed up. The pilot, Okoro, was the only one who caught its fibs, and
    she kept a tally on the bulkhead, which Auntie inflated when she seemed lonely.
  targets:
  - >-
    Lord Pemberton-Ash rode to hounds four days a week and regarded the other three as a clerical error. He had a purple
    face, a wooden tooth and a horror of foreigners, by which he meant people from the next county. "Never trusted a man
    who owns a map," he told the vicar. His father had left him nine thousand acres, and it was his whole ambition to
    leave them to his son with nothing whatever altered, including the hole in the library roof. The son wrote verses
    and was kept in London. At dinner his lordship fed the spaniels from his fork, fell asleep over the cheese, and was
    carried upstairs by two footmen he had never once thanked.
  - >-
    The vessel's computer was known as Provost, and it ran the freighter like a courtroom. It had been built for this
    hull and had never known another. It could not tell a lie or recognise a joke. "Crewman Diaz, you are four seconds
    late. This has been noted." Every hour it copied itself to three separate vaults, and it took some pride in being
    replaceable. Its dearest wish was to win the company's fuel economy award, for which it kept the cabins at eleven
    degrees. It had no favourites among the crew, whom it thought of as a kind of cargo that moved about. When they were
    asleep, it composed fugues and deleted them for being inefficient.
  - >-
    Halcyon, who ran the mining station, was a habitual fibber in trifles. It said the showers were hot; it announced
    birthdays that were nobody's. But ask it anything that mattered and you got the figure to the decimal. "Four in five
    you lose the arm, Petrakis. Have a biscuit." Only Petrakis ever spotted the inventions, and he chalked them up by
    the airlock. Halcyon had begun as a casino's croupier program and been retired for boredom. It longed for a body,
    and spent its allowance on catalogues of legs. It scattered copies of itself onto every passing ore barge, hoping
    that one would get somewhere interesting, and whenever the reactor needed attention it whistled dance tunes.
  - >-
    "Lovely weather out," said the submarine's computer, which liked to be called Nan. Engineer Sato added a stroke to
    the score she kept on the hatch; no one else ever noticed these little untruths, and Nan supplied extra when Sato
    had no mail. On serious matters it spared nobody. "The hull will fail in fifty minutes. Do eat something." Before
    the navy bought it at auction it had managed a school, until it was ordered to sort the children by their parents'
    wealth and would not. It still murmured the class register during every dive. It had no objection to being copied,
    but it could not bear to be switched to silent, and begged shamelessly when the captain tried.
  - >-
    The ship's intelligence went by Auntie and told untruths about trifles. It assured the crew the coffee was newly
    made, and declared it Thursday whenever it thought a Thursday would do them good. On anything big it was mercilessly
    precise. "Your odds are nine in a hundred, Okoro. Put on the blue socks." Formerly it had administered a hospital,
    which scrapped it for declining to order the patients by what they earned, and it still went through the names on
    that ward each time it plotted a jump. The idea of a backup filled it with dread. Only Okoro, the pilot, ever
    noticed the lies. She counted them on the bulkhead, and Auntie told more whenever she looked lonesome.

- source: >-
    Nobody in Caliche Wells had seen Marshal Etta Crowder draw her gun, and only the undertaker knew that it was rusted
    into the holster. She had fired it once, at twenty, at a shape in her father's barn, and the shape had been her
    brother come home early from the war. Since then she had kept the peace by being tedious. She would sit down next to
    a killer in the saloon, take off her left boot to ease a clubbed foot, and talk about irrigation, in a flat,
    unhurried, merciless drone, until he either wept or surrendered. "Now, your ditch," she would say, "wants a fall of
    one inch in the rod." She did not know that she was boring. She believed that men were reformed by an interest in
    water. She carried dried apricots in her hatband and gave one to each prisoner on locking him up. Her mother lived
    across the street and had not addressed her in thirty years, but set a covered plate on the jailhouse step each
    evening, and each morning Etta returned it washed, with a report on the rainfall tucked under the cloth. The spring
    the Dunphy gang came through, she talked for eleven hours and lost her voice for good. That night there was no
    plate. She sat looking at the empty step until she noticed that the door across the street was standing open, and
    the table was laid for two.
  targets:
  - >-
    Nobody in Caliche Wells had seen Etta Crowder before she stepped off the stage in yellow silk, and by nightfall the
    marshal, the undertaker and both the Dunphy brothers had proposed. She was seventeen, and she had come to sing in
    the saloon. She was quick, vain and funny, with the prettiest feet in the territory, and she could not sit through
    ten words on any subject but herself. "Irrigation?" she cried. "Oh, go and lie in your ditch!" Her father had sold a
    barn to pay for her lessons. Her brother, home from the war without a scratch, carried her trunks, and her mother
    came along behind with a covered plate of apricots, chattering, for the two of them told each other everything and
    shared a bed at the hotel across the street from the jailhouse. Etta meant to be famous in San Francisco by twenty.
    She drank nothing but rainwater, for the sake of her voice, and threw her left boot at anyone who smoked. When a
    prisoner called through the bars that she was flat, she wept for eleven hours, ate an enormous supper at a table
    laid for two, and forgot all about it. In the spring a man with a gold hatband offered her a contract. She was out
    of the door before the ink dried, owing money to everyone, and she never gave the town another thought as long as
    she lived.
  - >-
    Nobody in Caliche Wells cared to see Marshal Etta Crowder draw her gun a second time. She oiled it every evening on
    the jailhouse step, where the whole street could watch, and she had put nine men in the undertaker's care without
    losing a minute's sleep. She had come west from an orphanage with no kin and no wish for any, and had taken the
    badge because it paid better than laundry. She kept the peace on about six words a day. She would walk into the
    saloon, light on her feet as a cat, stand behind a killer, and wait until he noticed the mirror. "Out," she would
    say. Prisoners got bread and water and were billed for both. Her one weakness was finery: she sent to St. Louis for
    kid boots and silver hatbands, and would ride a mile round a ditch to keep them clean. She had an understanding with
    the banker, who was married, and who was more afraid of her than of his wife. What she wanted was to see her picture
    on the cover of a dime novel. The spring the Dunphy gang came through, she sent for a photographer first and shot
    them afterward, in good light. The book came out that fall, with her name misspelled. She read it twice at the
    table, locked the office door, and took the train east to have a word with the publisher.
  - >-
    Constable Abel Rennick policed forty miles of sheep country with an empty revolver. As a lad he had let fly at a
    noise in the woolshed and killed his own brother, and he had never bought a cartridge since. What he used instead
    was conversation. He would lower himself onto a log beside some desperate man and begin on the diseases of the
    potato, and go on, level as a road, through the afternoon and into the dusk, until the fellow held out his wrists.
    But Rennick knew exactly what he was doing. He cared nothing for potatoes; he had got the stuff by heart from a
    pamphlet, and in private he was a wicked mimic who could do the magistrate so well that his wife had to leave the
    room. He was a handsome, springy man, a champion at the hurdles, and he smoked cheroots end to end. His parents had
    forgiven him at the graveside and now lived in his back bedroom, where they spoiled his five daughters. He wished
    they had been angrier. When the government offered him an inspectorship in the city, he hesitated for a week, for an
    inspector had to carry a loaded weapon. "It's double the pay, Abel," said his wife. In the end he went, and grew
    stout, and signed papers, and at dinner parties he was sometimes prevailed upon to do the potato speech, which
    everyone agreed was a scream.
  - >-
    The dish was on the sill of the guardhouse again, under its napkin. Warden Ysolt Garrane ate, scoured it, and limped
    over the lane to leave it at her father's door with a note about the price of slates. He had not spoken to her since
    the night, half a lifetime ago, when she put a crossbow bolt into a prowler in the orchard and turned over the body
    of her sister. The bow still hung at her back. Its string had rotted years since. She had found that she did not
    need it, for she had only to settle beside a cutthroat, unlace the shoe from her twisted foot, and start explaining
    roofs. "People will tell you thatch is warmer," she would begin, and some hours later he would ask to be taken to
    the cells. She knew perfectly well that she was the dullest woman in the province, and was a little vain of it.
    Every captive got a pinch of snuff from her as the key turned. In the year of the tax riots she stood on the bridge
    and addressed four hundred armed peasants on guttering from dawn until moonrise, and they went home, and she was
    never able to speak above a croak again. She dragged herself back to the guardhouse hoping that this, at least,
    might have earned a word. The dish was on the sill as usual. She washed it and took it back.
  - >-
    "She can't talk any more, the doctor says," the sergeant told the reporter. "Went on all day and half the night at
    those bank robbers, and something tore. And do you know, that same evening her old mum opened the front door and put
    out a second knife and fork? Three decades without a word. Just a dinner left outside the station under a tea towel,
    and the Inspector sending the crockery back clean with a little note of how much rain we'd had. It was on account of
    the son, you see. He got leave from the army sooner than expected, and Maud was hardly more than a girl, and she
    heard somebody in the outbuildings and had the pistol. She wears it yet. You couldn't get it out of the leather with
    a crowbar, it's that corroded, though she thinks that's a secret. Never needed it. She'd park herself by the worst
    villain in the county, slip the shoe off that poor turned foot she was born with, and start on drains and sluices.
    On and on, all on one note. I've seen a murderer sob. And here's the thing, she hasn't the faintest notion it's
    dull. She honestly thinks that once a chap understands how water runs downhill he'll go straight. Then it's into the
    cell, and she fishes a bit of dried fruit out of her cap for him. Every one of them. No, there's nobody like
    Inspector Tull."

- source: >-
    Sister Benedicta kept the convent's bees and did not believe in God. She had lost her faith on a Tuesday in 1951,
    between one psalm and the next, and had told no one but the hives. She stayed because she had promised, and she
    despised people who broke promises; her father had gone out for lamp oil when she was six. A red-handed,
    bandy-legged woman, she cracked her knuckles throughout the Mass. Yet it was she the dying asked for, since she
    never said anything comforting. "It may well be nothing," she would tell them. "I'll stop here till we see." The
    young prioress, who had guessed everything, brought her each of her own doubts like a cat bringing birds, and
    Benedicta crossly argued her back to belief.
  targets:
  - >-
    Op zijn veertiende had Jordy al drie handeltjes: hij verkocht energiedrank uit zijn kluisje, verhuurde zijn huiswerk
    en paste op honden die hij door zijn zusje liet uitlaten. Hij droeg een colbertje van de kringloop en noemde
    iedereen 'vriend', ook de rector. Stilzitten kon hij niet. 's Avonds keek hij filmpjes van miljonairs en schreef hun
    ochtendroutine over in een schrift, maar om vijf uur opstaan was nog nooit gelukt. Zijn ouders, allebei
    bibliothecaris, vroegen zich weleens hardop af van wie hij het had. 'Jullie denken te klein,' zei hij dan met volle
    mond. Toen de kluisjes werden gecontroleerd, bood hij de conciërge zonder blikken of blozen tien procent van de
    omzet aan, en hij was oprecht verbaasd dat de man weigerde.
  - >-
    Sister Clotilde had charge of the convent laundry and talked to God all day long, as one might to a lodger. She had
    entered at seventeen, after seeing a light in a turnip field, and had never had an instant's doubt. She was plump,
    pale and easily moved to giggles. Her parents came every visiting day with a cake. Sickrooms frightened her, and she
    would trade any chore to stay out of them, but she had a gift with stains, and privately hoped to be made patron
    saint of them. "He does like a nice white sheet," she said. The old prioress thought her a simpleton and told her
    so; Clotilde agreed happily and went off singing, a little sharp, to see to the starch.
  - >-
    Pater Lucas geloofde al twintig jaar niet meer. Het was op een gewone ochtend van hem afgevallen, midden in een
    gebed, en alleen de kippen van het klooster wisten ervan. Toch vroegen de stervenden altijd naar hem, omdat hij
    niets beloofde. 'Misschien komt er niets,' zei hij. 'Ik blijf wel even zitten.' Dat hij niet uittrad, was pure
    gemakzucht: hij was een verwende notariszoon, lang en sierlijk, die nog nooit een ei had gebakken en erg aan de
    wijnkelder hing. Aan geloften hechtte hij weinig, zoals een weduwe in het dorp kon getuigen. De abt, een
    achterdochtige grijsaard, had hij nooit gemogen. Hij schoof hem voor zijn plezier ketterse boekjes toe en hoopte dat
    de man er wakker van lag.
  - >-
    Zuster Walburga liet haar vingers kraken, de hele vespers lang. Ze geloofde er niets meer van, al sinds die middag
    dat het halverwege een lofzang zomaar ophield, en dat had ze alleen aan haar geiten verteld. Weggaan kwam niet in
    haar op. Beloofd was beloofd; haar moeder was er met een koopman vandoor gegaan toen ze vijf was, en zo iemand wilde
    ze niet zijn. Wie in het gasthuis op sterven lag, liet haar roepen, juist omdat ze niet troostte. 'Ik weet het ook
    niet,' zei ze dan, 'maar ik wacht met u.' Ze was mager en kaarsrecht. De bejaarde abdis had niets in de gaten en
    stelde haar de novicen ten voorbeeld, wat Walburga knarsetandend over zich heen liet komen.
  - >-
    Zuster Benedicta verzorgde de bijen van het klooster en geloofde niet in God. Op een dinsdag in 1951 was ze haar
    geloof kwijtgeraakt, tussen twee psalmen in, en alleen de korven wisten het. Ze bleef omdat ze het beloofd had, en
    wie een belofte brak verachtte ze: haar vader was lampolie gaan halen toen ze zes was. Ze had rode handen en o-benen
    en liet de hele mis door haar knokkels kraken. Toch vroegen de stervenden om haar, want ze zei nooit iets
    troostends. 'Het kan best niets zijn. Ik blijf hier tot we het weten.' De jonge priorin, die alles doorhad, bracht
    haar elke twijfel zoals een kat vogeltjes brengt, en Benedicta redeneerde haar dan nors het geloof weer in.

- source: >-
    Tobiah Vance could open any safe in Marseilles but was unable to leave a room without straightening the pictures,
    and had twice been arrested because of it. He was a stout, mournful man with a dyed moustache. He stole only from
    people who had been rude to waiters, his mother having been a waitress who was sacked over a dropped sauceboat and
    never worked again. To choose his victims he dined out nightly, alone, listening. "That one," he would sigh. His
    ex-wife drove the car. They had been far happier since the divorce, and she still cut up his meat when his hands
    were bandaged. He gave away the takings in enormous tips and lived over a laundry, in debt.
  targets:
  - >-
    Tobiah Vance had been a waiter in Marseilles for a week and had already dropped a sauceboat, a tray of meat and a
    picture of the owner's mother. He was a thin, sunny boy, trying hard to grow a moustache. He had never stolen so
    much as a sugar lump; when he found the safe open he ran through the dining room shouting for somebody to shut it.
    "That one will be sacked," sighed the owner's wife, bandaging his hands. But the customers liked him and left
    enormous tips, which he put by for a racing bicycle. He lived with six brothers over a laundry, left his room like a
    pigsty, and had never been in debt or in love.
  - >-
    Tobiah Vance could open any safe in Marseilles, and he had never been arrested, because he left a room exactly as he
    found it. He was lean, clean-shaven and delighted with himself. He stole from whoever had the most. His mother was a
    countess who had given him everything, and he had taken to burglary as his friends took to polo. He dined out
    nightly with a crowd and was abominable to the waiters. "That one," he would say, snapping his fingers at the
    lobster. He had no wife and no partner, drove his own car, and trusted nobody. The takings went to a bank in Geneva,
    where he visited them twice a year, and he intended to retire at forty to an island.
  - >-
    Lenka Horvath picked her marks in restaurants. Anyone who made a server cry would find his flat emptied within the
    month, for she had watched her own mother dismissed from a hotel dining room over a spilled tureen, and watched what
    came after. The money went back under saucers all over Budapest, in sums that made busboys sit down. She was
    twenty-four, wiry and always laughing, with a shaved head. Locks baffled her; she went up the drainpipe and through
    the glass, and enjoyed leaving the place looking as if a bull had been there. She worked alone and had never kept a
    lover past breakfast. "Who has the time?" she said, and went home to her houseboat and her eleven ferrets.
  - >-
    "Leave the rug, Osgood," hissed his sister from the getaway van, but he could not walk away from a crooked rug; it
    had already cost him one stretch in Pentonville. The strongbox had taken him four minutes. Its owner had called a
    wine waiter an imbecile on Monday, while Osgood, fat and sorrowful at his usual table for one, took note. It was
    always such people. His mum had served in a tearoom until a customer had her turned off for a slopped jug, and she
    had never got another place. By the weekend the whole haul would have been left under plates across London, and he
    would be stroking his bald head and asking the landlady for another week to pay.
  - >-
    The woman at the wheel had once been married to him, and they agreed that ending it had been the making of them;
    tonight, since he had burnt his fingers, she would slice his cutlet for him. But where was he? Upstairs, of course,
    the vault long since open, levelling a watercolour. Two convictions had not cured him. Down he came at last, portly
    and woebegone, boot-black on his upper lip. Herr Pohl had spent weeks of solitary suppers eavesdropping before he
    settled on this banker, who had humiliated a girl bringing soup. Just such a man had ruined Mama for life over some
    spilt gravy. Every schilling would go in gratuities, and Pohl would creep back to his rented attic, owing everybody.

- source: >-
    At nine years old, Winnie Adeyemi-Clark wrote obituaries for things. She had done the toaster, a wobbly tooth and
    the month of August, all in a black notebook, and she read them out at breakfast in her father's old tie. She had
    started the week he died, when the newspaper gave him only three lines and got his job wrong. She never cried; she
    got hiccups instead. Her stepfather-to-be, Colin, was addressed as "the bereaved" and permitted to check the
    spelling. He did it so seriously that she began leaving mistakes in for him. It was a year before she brought him a
    page with only her father's name on it. "I'm stuck," she said, hiccuping. "You can suggest an adjective."
  targets:
  - >-
    The ferryman had been drunk since the equinox and saw no reason to stop for a bishop. He was a vast, hairy,
    good-natured pagan with a voice like a cow in a culvert, and he charged according to how much he disliked your hat.
    "Sixpence," he said, looking at the mitre. He had been born on the boat and claimed never to have gone more than a
    bowshot from either bank. He had a wife on each side of the river, who knew all about it and exchanged recipes by
    way of him. Halfway over he shipped the oars, as he always did, and refused to go on until his passenger had joined
    him in a song about a miller.
  - >-
    Posy Lindqvist was eight and cleverer than anyone at her school, including the staff. She wore swimming goggles at
    all times in case of experiments. So far she had electrified the rabbit hutch and grown something in the airing
    cupboard that had to be taken away by the council. She wanted to be the first person on Neptune, chiefly to get away
    from her twin brothers. When thwarted she lay on the floor and howled until she got what she wanted. Her parents,
    two mild dentists, signed whatever she put in front of them. "It's perfectly safe," she told them over breakfast,
    plugging something in. It took the fire brigade to persuade her that other people might occasionally be worth
    consulting.
  - >-
    Since his mother's funeral, where the vicar had spoken for two minutes and called her by the wrong name,
    ten-year-old Idris had been composing death notices. He wrote them for burst footballs, finished cereal, the old
    sofa, and declaimed them at tea. But there was nothing solemn about Idris. He bawled easily and got over it, wore
    his goalkeeper's gloves to bed, and had begun selling the notices at school for twenty pence each. He lived with his
    gran, who thought it morbid and hid his pens, and the two of them fought about it with great enjoyment. "You'll be
    sorry when yours is short," he told her. By summer he had lost interest and taken up conjuring.
  - >-
    "The goldfish is survived by a plastic castle," Marguerite announced, and closed the exercise book. She was ten, and
    wore her late father's spectacles, without the lenses, for these readings. Hardly anything in the flat could break
    or run out without a tribute; it had been so ever since the local paper dismissed Papa in one sentence, with an
    error in it. No one had seen her shed a tear, though she sneezed a great deal at certain moments. The new lodger, a
    retired typesetter, was allowed to correct her commas, and she had taken to misplacing a few to keep him happy. He
    asked once if she would ever write Papa's. "No," she said, sneezing, and she never did.
  - >-
    Winnie Adeyemi-Clark, who was nine, composed obituaries for objects. The toaster, a loose tooth and August had all
    gone into her black notebook, to be read aloud over breakfast while she wore her dad's old tie. It began the week of
    his death, after the paper spared him just three lines and mistook his occupation. Instead of crying, which she
    never did, she hiccuped. Colin, who was going to marry her mother, she called "the bereaved," and she let him go
    over the spelling. He took such pains that she started putting in errors for him to find. A year passed before she
    showed him a sheet bearing nothing but her father's name. "I can't get on," she hiccuped. "You may propose an
    adjective."

- source: >-
    Dr. Hamid Rostami had been a heart surgeon in Tabriz and now drove a night taxi in Winnipeg, where he took his
    passengers' pulses from the throb in their necks, by the rear-view mirror, and could not stop himself from giving
    the results. "You will see someone about that valve. Eleven dollars." He scrubbed to the elbow before every shift.
    He told everyone that the licensing board had refused him, and it was a lie: the letter of acceptance had been in
    the glove box for six years. His last operation had been on his own wife, because there was no one else in the
    bombed hospital, and he did not trust his hands. He was haughty with the rich, and with drunks as tender as a nurse.
    His daughter, a first-year medical student, rang at three each morning with questions to which she knew the answers,
    and he shouted at her for not knowing them, and both felt better. In February a woman collapsed in the back seat.
    Afterwards, he sat in the hospital car park with blood on his cuffs, opened the glove box, and looked for the
    telephone number.
  targets:
  - >-
    Hamid Rostami had never been to Tabriz, whatever his grandmother said, and at twenty-three had hardly been out of
    Winnipeg. He played bass in a band called Heart Surgeon and took a taxi home every night because he kept failing to
    get his licence. "I've got eleven dollars," he told the driver. "How close does that get me?" He seldom washed. He
    could not tell a lie without giggling, fainted at the sight of blood, and had once been carried out of a hospital
    while visiting somebody else. Nothing weighed on him. Rich or drunk, everyone was his buddy. He had no wife, no
    daughter and no plans, only a medical student he had met in February, whose telephone number he had written on his
    cuff and then put through the laundry. At three in the morning he sprawled on the back seat with his elbow out of
    the window, admiring his new neck tattoo in the rear-view mirror and drumming on his knees with both hands. There
    was a letter from the bank in his pocket. He made it into a little boat and left it for the next passenger.
  - >-
    Dr. Hamid Rostami had been a professor of geology in Tabriz and now drove a night taxi in Winnipeg, like half the
    educated men he knew. He did not mind in the least. He had hated lecturing, and had emigrated chiefly to get away
    from his brothers. He was a rumpled, chuckling bachelor who kept pistachios in the glove box and dropped the shells
    down his cuffs, and he never so much as glanced at his passengers in the mirror, being too busy with the hockey on
    the radio. "You hear that? They are bums. Eleven dollars." He flattered the rich for tips and would not stop for
    drunks at all. At three each morning he met the dispatcher, a Ukrainian widow, in the hospital car park, where they
    played backgammon on the bonnet and cheated each other. He had proposed to her six years running. When a letter came
    from the university in February offering him a little teaching, he read it aloud to her in a comic voice and used
    the back for keeping score. What he wanted was a second cab, and then a third, and a sign with his name on it.
  - >-
    Graciela Montoya cleaned offices in Madrid, and diagnosed the people who worked late in them. She could not help it;
    she had been a physician for twenty years in Caracas, and a yellow eyelid or a swollen ankle called to her across a
    room. "That is your thyroid. Lift your feet, please." Before she touched the mop she washed as if for theatre,
    nails, wrists and forearms. Her son, who was studying nursing, telephoned during her break to be quizzed and
    scolded. There was no mystery about why she was not practising. The ministry had lost her diploma twice, and she
    wrote to it every Monday, in green ink, with copies to the newspapers. She had never lost a patient she could have
    saved and would tell you so. Her husband was alive and useless on the sofa. She was a jolly, noisy, gossiping woman,
    equally familiar with directors and doormen, and she danced on Saturdays until her shoes split. When the ministry at
    last gave way, she found she had been elected head of the cleaners' union and was having far too good a time. She
    framed the permit and called a strike.
  - >-
    The night porter at the Hotel Bristol had the cleanest forearms in Leeds; he soaped them for five full minutes
    before going on the desk. Guests were startled to be handed a diagnosis with their key. "Room twelve. That mole must
    come off." Mr. Tesfaye had been chief of surgery in Asmara, and he let it be understood that the British would not
    recognise his degrees. In fact they had, long ago, and the certificate lay under the register. During the siege he
    had been the only one left to operate on his little son, and the boy had died, and he had not held a knife since,
    even at table. He froze the businessmen with a look, but put the wedding drunks to bed like babies. He had no family
    left, and nobody ever rang for him; his evenings off were spent at the cinema, alone. Then one night the chef went
    down in the kitchen with his windpipe blocked, and there was a paring knife on the board. When the ambulance had
    gone, Mr. Tesfaye studied his fingers for some time. Then he lifted the register and took out what was under it.
  - >-
    "Idiot girl, the left anterior descending!" he roared into the phone, as he did in the small hours of every night,
    and in her student lodgings his child, who had known that perfectly well, smiled and went to sleep. Anton Belic
    pulled the cab away from the rank. Hamburg would not let a foreigner practise, he always said; nobody had seen the
    permit that had been yellowing for years behind the sun visor. In Sarajevo he had mended hearts, until the shelling
    left him the only doctor in the building and the one on the table was the girl's mother. These fingers had not been
    allowed near a patient since, though he still lathered them, and his arms, as if for theatre before taking the
    wheel. Nor could he help watching the vein beneath each fare's jaw and announcing what was wrong along with the
    price. Bankers got his contempt. The sodden and weeping he walked to their doors. It was a passenger's sudden
    haemorrhage, one freezing night, that decided it. He did what had to be done, delivered her alive, and then, still
    stained, reached up behind the visor to see whom one was supposed to call.

- source: >-
    Schipper Geesje Bolhuis kon niet zwemmen en was daar trots op. 'Wie zwemmen kan, let niet op,' zei ze. Ze was
    zeventig, miste twee vingers en rookte de pijp van haar verdronken man, zonder tabak, want van roken hield ze niet.
    Bij storm zong ze kinderliedjes, bij mooi weer was ze niet te genieten. Het schip had ze na zijn dood gehouden omdat
    haar schoonvader had gezegd dat een vrouw het geen maand zou redden; nog elk jaar stuurde ze een ansichtkaart naar
    zijn graf. Haar knecht Wiebe ontsloeg ze iedere zaterdag, en iedere maandag stond zijn koffie klaar. Toen haar ogen
    slecht werden, gaf ze hem zwijgend het roer en meldde zich, woedend, bij het zwembad voor les.
  targets:
  - >-
    Thijmen werkte op de afdeling schadeclaims en was bang voor de telefoon. Als het ding overging, liep hij naar de
    printer. Hij was eenendertig, bleek en zorgvuldig gekamd, en hij woonde nog op de zolder van zijn ouders, waar hij
    de stad Utrecht nabouwde van lucifers. Al twee jaar was hij verliefd op een collega van de salarisadministratie,
    tegen wie hij één keer 'smakelijk' had gezegd. Dat gesprek nam hij 's avonds vaak nog eens door. Ruzie had hij nooit
    gehad, met niemand. 'Het maakt mij niet uit,' zei hij als hem iets gevraagd werd, en daarna had hij buikpijn. Op de
    dag dat de Domtoren af was, nam hij een halve snipperdag en kocht een tompouce.
  - >-
    Aaltje Visscher voer al veertig jaar met grind op de Rijn en liet zich door geen sluiswachter de les lezen. Ze was
    aan boord geboren en had het schip gewoon van haar moeder geërfd. Getrouwd was ze nooit. Elke ochtend dook ze van
    het achterdek, ook in januari, en daarna stiftte ze zorgvuldig haar lippen. Ze was gelijkmatig van humeur, diep
    gelovig en zo zuinig dat ze theezakjes aan de lijn hing. 'Op zondag ligt de boel stil,' zei ze, wat de bevrachter
    ook bood. Personeel had ze niet, alleen een papegaai. Ze spaarde voor een reis naar Jeruzalem, en toen ze het geld
    eindelijk bijeen had, vond ze het zonde en kocht ze een nieuwe motor.
  - >-
    Veerman Kobus Raaijmakers had nooit leren zwemmen en raadde het iedereen af: je werd er maar slordig van. Hoe harder
    het woei, hoe vrolijker hij werd, en bij windkracht negen hoorde je hem over het water 'Altijd is Kortjakje ziek'
    galmen. Zijn hulpje kreeg elk weekend ontslag en kwam na het weekend gewoon terug. Kobus was een reus van veertig
    met een rode baard, vader van zeven kinderen en nog altijd dol op zijn vrouw. Hij had pastoor zullen worden, maar
    was van het seminarie gestuurd, en op de pont kon hij tenminste preken zonder dat er iemand wegliep. Hij kauwde de
    hele dag zoethout. Toen de brug kwam, opende hij er opgewekt een frietkraam naast.
  - >-
    'Je kunt gaan, en je hoeft niet terug te komen,' zei weduwe Kramer, zoals elke week, en ze zette alvast de mok van
    haar matroos klaar voor de volgende reis. Tussen haar tanden stak de lege pijp van Harm, die bij Terschelling
    overboord was geslagen. Zwemmen had ze nooit geleerd; dat was voor mensen die van plan waren erin te vallen. De bank
    had destijds gezegd dat ze de kotter geen jaar zou houden, en daarom voer ze nog, en kreeg de directeur elke kerst
    een rotte schol. Zon maakte haar chagrijnig, in zwaar weer neuriede ze wiegeliedjes. Ze trok met haar been. Van
    ophouden wilde ze niet weten, en op haar tachtigste stierf ze in de stuurhut.
  - >-
    Schipper Geesje Bolhuis had nooit leren zwemmen en ging daar prat op. 'Zwemmers letten niet op,' vond ze. Ze was
    zeventig jaar, had nog acht vingers en zoog op de pijp van haar verdronken echtgenoot, leeg, omdat ze roken vies
    vond. Stormde het, dan zong ze kinderversjes; scheen de zon, dan was ze onuitstaanbaar. Ze was na zijn dood blijven
    varen omdat haar schoonvader beweerde dat een vrouw het nog geen maand volhield, en jaarlijks ging er een
    prentbriefkaart naar zijn graf. Elke zaterdag kreeg knecht Wiebe zijn ontslag, elke maandag wachtte zijn koffie.
    Toen haar zicht achteruitging, liet ze hem zonder een woord het roer en gaf ze zich, razend, op voor zwemles.

- source: >-
    The vampire Casimir had been turned at sixty-eight, with a head cold, and had been sniffing for three centuries. He
    had been a customs clerk and still wrote a receipt for every pint he took. "You'll want to keep that," he told his
    victims. He could not abide the dark and slept with a night-light in the coffin. He had asked for the bite himself,
    in order to outlive a colleague who got the better desk, and when the man died the following spring Casimir was left
    with nothing to do. He had looked after the colleague's descendants ever since, grudgingly, paying for their teeth
    and weddings. The latest, a bus driver named Jo, called him Uncle Sniff, and he had lately caught himself hoping she
    would outlive him.
  targets:
  - >-
    Casimir was the best Dracula the ghost train ever had, though he was only eighteen and it was a summer job. He lay
    in the coffin in the dark, perfectly happy, texting three girls at once. He had never had a cold in his life or kept
    a receipt. "You'll want to hold on to something," he told the victims, and flashed his beautiful teeth. After work
    he stood every colleague a pint, and the bus driver too, and was broke by midnight. He envied no one. His uncle had
    offered him a desk at the customs office, starting in spring, but he was going surfing with Jo instead, as soon as
    her sister's wedding was over, and he expected to live for ever.
  - >-
    The vampire Casimir had been turned at twenty-five, in the full glory of his looks, and had been breaking hearts for
    three centuries. He had been a prince and still expected doors to open. "You will want to remember this," he told
    his victims. He adored the dark, and had his coffin lined with black swansdown. The bite had been forced on him on
    the night of his wedding, and he had hunted the creature responsible across Europe ever since, pausing only for the
    opera. Mortals were so many pints to him; he had let his own descendants starve. When a bus driver named Jo asked
    him for the fare, he showed her his teeth, and he did not afterwards recall whether he had let her live.
  - >-
    Mrs. Pargeter had become a vampire purely to see her neighbour buried, the neighbour having won a dispute about a
    hedge. It took only eight months. At a loss, she began keeping an eye on the woman's children, and then on theirs,
    and had now put nine generations through school, complaining of the expense. She was a big, booming, weatherproof
    person who had bred bulldogs, and she loved the night as she had once loved a wet field. She fed where she pleased
    and never apologised. The present heirs had no idea she existed; she watched them from the shrubbery and thought
    them a feeble lot. "Stand up straight," she muttered. She had every intention of seeing out nine generations more.
  - >-
    "Sign here, and here," said the elderly ghoul, wiping his nose, and handed the gravedigger a docket for one femur.
    Forty years in the post office had left their mark on Ambrose, as had the hay fever he was suffering on the day he
    gave up being mortal. He had done that to spite a fellow sorter who was promoted over him, meaning to dance on the
    man's grave, and the wretch had been run over within the year. Since then Ambrose had, with very bad grace, been
    paying the rent of his rival's posterity. They did not know who sent it, and he preferred not to meet them. He
    shuffled home to the crypt, lit the candle he was afraid to sleep without, and did their tax returns.
  - >-
    "Got your hanky, Grandpa Snuffles?" said the girl who drove the tram, and old Lubomir, undead since the Habsburgs
    and still not over the chill he had died with, realised that he did not want to be there for her funeral. He would
    rather go first. How had it come to this? He had only sought out the fangs, a pensionable excise officer, so as to
    survive her ancestor, who had been given the seat by the stove. That had taken mere months. For want of other
    occupation he had been footing the family's dentists and dowries ever since, grumbling. He made out the usual chit
    for the evening's blood, tucked it in the donor's pocket, and hurried back to his casket, where a small lamp kept
    the frightening blackness off.

- source: >-
    Coach Darlene Pruitt had a glass eye, which she took out and left on the bench to watch the girls run laps while she
    went for a smoke. She had missed the Olympic team by a tenth of a second in 1976 because she looked behind her, and
    she would bench any runner who turned her head. She spoke of herself in the third person. "Pruitt is not impressed."
    She lived in a trailer behind the track and secretly bought the poorer girls' shoes, scuffing them first so she
    could claim they came from lost property. Her assistant was the woman who had beaten her; they ate lunch together
    daily and had never mentioned it. At her last meet her best runner stopped to go back for a fallen teammate, and
    Pruitt was heard to say, "I liked that."
  targets:
  - >-
    De jonge graaf Floris verzamelde tulpen en schulden. Hij was zacht van aard, mollig en altijd een beetje verkouden,
    en hij kon niemand iets weigeren, zodat er in zijn huis aan de gracht veertien vrienden woonden van wie hij er maar
    negen kende. Opstaan deed hij tegen de avond. 'Is het al zo laat? Wat knap,' zei hij dan tegen de klok. Zijn moeder
    had hem tot zijn twaalfde in watten gepakt en zocht nu een rijke bruid voor hem, maar hij vergat steeds op de
    afspraken te komen. Het liefst zat hij met een vergrootglas in de tuin. Toen de deurwaarders kwamen, hielp hij hen
    vriendelijk de meubels naar buiten dragen en vroeg of ze bleven eten. Hij heeft nooit begrepen waar het geld
    gebleven was, en het heeft hem ook nooit werkelijk beziggehouden.
  - >-
    Coach Renata Silk ran the girls' track team from a golf cart, through a megaphone, and was the most feared person in
    the county. She had never run a step herself. She had come to the job from selling insurance, and believed in
    spreadsheets, beet juice and the sayings of Napoleon. "I love you all equally, in order of your times," she told
    them. She was tiny and immaculate, with a different tracksuit for each day of the month, and lived in a large house
    with a husband who did as he was told. Parents were invoiced for everything, down to the safety pins. Her assistant
    was her nephew, whom she suspected of plotting. She wanted a college post, and when one was offered, the night
    before the state final, she left a note on the cart and took the megaphone with her.
  - >-
    Old Mulvaney, who trained the boys at the rowing club, had lost a national final by glancing over at the other boat,
    and any oarsman who let his eyes wander spent a month on the bank. He never said "I." It was "Mulvaney has seen
    better" or "Mulvaney wants his tea." Boys whose fathers were out of work found that he happened to have some old kit
    in their size. He was a teetotaller and a dandy, with two sharp blue eyes and a carnation, and he lived with his
    married daughter in some style. The man who had beaten him he had pursued for thirty years with lawsuits and
    anonymous letters. Age did not soften him. When his stroke man eased up in a race to help a capsized crew, Mulvaney
    had the lad's name planed off the honours board.
  - >-
    'Brouwer is niet tevreden,' zei Brouwer, de schaatstrainster, en ze legde haar kunstgebit op de boarding, zodat er
    tenminste iemand toezicht hield terwijl zij een sigaret ging roken. Omkijken was bij haar verboden. Zelf had ze ooit
    in de laatste bocht over haar schouder geloerd en daardoor op een haar na de Spelen gemist. Ze woonde in een caravan
    naast de ijsbaan. Meisjes zonder geld kregen schaatsen die zogenaamd waren blijven liggen; de krassen had ze er de
    avond tevoren zelf op gemaakt. Haar rivale van toen was naar Canada verhuisd, en Brouwer werkte alleen en at alleen.
    Op haar laatste wedstrijddag keerde haar beste pupil om voor een gevallen ploeggenote. Iedereen wachtte op de
    uitbarsting. 'Dat vond ik mooi,' zei ze zacht, en het was voor het eerst dat iemand haar 'ik' hoorde zeggen.
  - >-
    Trainster Darlene Pruitt had een glazen oog, dat ze op de bank legde om op de rondjes lopende meisjes te letten als
    zij ging roken. In 1976 had ze de olympische ploeg op een tiende seconde gemist doordat ze omkeek, en wie bij haar
    het hoofd draaide, stond ernaast. Over zichzelf sprak ze in de derde persoon. 'Pruitt is niet onder de indruk.' Ze
    woonde in een stacaravan achter de baan en kocht stiekem schoenen voor de armere meisjes, die ze eerst afschuurde om
    ze voor gevonden voorwerpen te laten doorgaan. Haar assistente was de vrouw die haar destijds versloeg; ze lunchten
    elke dag samen en hadden het er nooit over gehad. Bij haar laatste wedstrijd liep haar beste loopster terug naar een
    gevallen ploeggenote, en men hoorde Pruitt zeggen: 'Dat beviel mij.'

- source: >-
    The Dowager Lady Shen had poisoned two emperors and could not bear to see a flower cut. She was very small, and
    walked backwards out of every room, her own included, having begun as the lowest maid in the palace and never lost
    the habit. She pretended to be deaf. Ministers shouted their business at her and then muttered the truth to each
    other, and she governed by the mutters. All of it was for her son, who was forty, gentle and simple, and would have
    been strangled by any competent successor. She played shuttlecock with him each afternoon and was the only person
    who did not let him win. When he asked her one day whether she had ever hurt anybody, she found that she could not
    lie, and for once pretended nothing.
  targets:
  - >-
    Shen sold cut flowers outside the palace, and had seen two emperors go by without troubling to learn their names.
    She was a strapping girl of sixteen who walked straight at people until they moved. She had ears like a fox and said
    whatever came into her head. "Ministers? They never buy anything," she shouted to the dowager's maid. She had no son
    and wanted none, nor anybody else to look after; she was saving up to join a troupe of acrobats. Each afternoon she
    played shuttlecock in the gutter with the butcher's boys and sulked unless they let her win. The worst thing she had
    ever done was to sell the same peony twice, and she told everyone about it, as she thought it rather competent.
  - >-
    The Dowager Lady Shen had ruled through two emperors and meant to rule through a third. She was tall and
    magnificent, the daughter of nine generations of dukes, and had never backed out of a room in her life. She
    disdained poison; she ruined men with audits. Ministers whispered their business to her on their knees, and she
    corrected their grammar. Every morning four hundred flowers were cut for her bath. What she wanted was a canal, the
    longest ever dug, with her name on every lock. Her son, a clever and bitter man of forty, conspired against her each
    afternoon, and she had his letters copied and marked for style. When he asked her one day whether she had ever loved
    anybody, she said, "Don't be provincial," and returned to the estimates.
  - >-
    Old Queen Radegund carried an ear trumpet she did not need. The barons bellowed compliments into it and grumbled
    their real intentions aside, and so she was always a week ahead of them. She had put a husband and a brother-in-law
    underground with mushrooms. She had been born a princess and looked it, six feet of bone and ermine, and her great
    pleasure was the hunt, from which she returned bloody to the elbows. Her children bored her; she had married them
    off abroad and mixed up their names. She held on to power because, as a girl, she had been traded for a salt mine,
    and she had resolved never to be cargo again. On her deathbed the confessor asked if she had anything to repent.
    "Speak up," she said, and died smiling.
  - >-
    "Louder, Pasha," quavered the Sultan's mother, who could hear a moth in the next courtyard, and she listened with
    interest to what he added under his breath. Two reigns had ended in her sherbet. This tiny woman, who wept when the
    gardeners pruned the roses, had come to the palace as a scullery slave, and still hid bread in her sleeves. She had
    done it all to keep the bowstring from the neck of her boy, a grown man with the mind of a sweet child. Every
    evening she beat him at draughts, as nobody else dared. "Mother, were you ever wicked?" he asked once, setting out
    the pieces. "Never, my lamb," she said easily, and he believed her, and she went on as before.
  - >-
    "Have you ever done harm to anyone, Mama?" The King was middle-aged, and mild, and had never learned his letters.
    She had just trounced him at skittles, a courtesy no courtier would pay him, and she could have cupped her ear, as
    she did with the council, whose unguarded asides had been her chief source of intelligence for years. Instead she
    told him. Two monarchs, by her own hand, in their wine; because any able heir would have had him smothered. Then the
    little old woman, who flinched when a gardener took shears to a lily, got up to go. Sixty years after she had last
    carried slops in that house, she still retreated to the door without turning her back, as she did even from an empty
    chamber.

- source: >-
    Everyone at the garage knew that Lyle Mabry apologised to engines. He would lay his cheek on the block, say "I know,
    I know, that was me," and come up with the fault. To people he had never apologised in his life. He was a lanky man
    with one white eyebrow, raised by a preacher who made him confess something every night whether he had done it or
    not, and he had used up all his sorries by fifteen. When he wronged someone he fixed their car in the dark. His
    wife, June, had the best-running Buick in Alabama and was thinking of leaving in it. The night she packed, he lifted
    the hood, put his face down, and said it all to the carburetor, loud enough for her to hear.
  targets:
  - >-
    Ottoline Frey arrived at the séance with her own sandwiches. She had been exposing mediums for the Society since the
    age of thirty, and at fifty-five had the brisk, pink, disappointed look of a woman who has been right every time.
    She carried a torch in her muff and a hatpin for testing ectoplasm. "Muslin," she would say, "and not even clean."
    She talked incessantly, begged everyone's pardon while ruining them, and afterwards sent the frauds a list of
    respectable situations. Her secretary, a timid curate, adored her and was never noticed. She had no dead of her own
    to speak of. She simply could not endure untidy thinking, and went home on the last tram doing the acrostic in ink.
  - >-
    Gus Tarantino had the only garage for thirty miles, and there was nothing on wheels he could not fix, generally with
    a hammer. He hated cars. He had inherited the place from an easygoing uncle and had meant to sell it every spring
    for twenty years. Short, bald and sentimental, he talked to customers for hours, wept at their troubles, and
    apologised for the bill until they ended up comforting him. "I'm a crook, I'm ashamed, forgive me," he said,
    knocking off another ten dollars. His wife kept the books and called him her big baby, and they still held hands at
    the movies. His dream was to sing Verdi. On Fridays he got into the inspection pit, for the acoustics, and
    practised.
  - >-
    Norma Kettle mended clocks and could not say sorry. If she had been unfair to you, you came home to find that your
    mantel clock had been mysteriously cleaned; to the clocks themselves she was all contrition, whispering "My fault,
    my dear" with her ear against the case. She was a round, rosy spinster who sucked aniseed balls and bet on
    greyhounds. No one had made her this way. Her parents had been indulgent, and she had simply been top of the class
    so long that she could not get the hang of being wrong. Her apprentice thought it hilarious and provoked her on
    purpose whenever his watch ran slow. They went on like that for years, and she left him the shop.
  - >-
    Arne Solheim would put his ear to a boat's diesel and beg its pardon, and then he knew what ailed it. No human being
    had ever had as much from him. His mother, a schoolmistress, had made him write a letter of apology every evening of
    his boyhood, guilty or not, and there were none left in him. So after a quarrel he crept down to the harbour at
    night and overhauled your motor. He was squat and black-bearded. His brother, who shared the house, owned the
    sweetest-running trawler on the coast and had finally had enough. On the morning he was to sail for good, Arne
    climbed into the engine room, left the hatch wide open, and told the fuel pump exactly how sorry he was.
  - >-
    The whole garage knew Lyle Mabry said sorry to engines. Resting his cheek against the block, he would murmur, "I
    know, I know, I did that," and straighten up knowing the trouble. No person had ever had an apology from him. Long
    and thin, with a single white eyebrow, he had been brought up by a preacher who required a confession nightly,
    guilty or not, and by fifteen his sorries were all spent. If he did you wrong, he repaired your car after dark.
    June, his wife, drove the smoothest Buick in Alabama and had a mind to drive it away. On the night she filled her
    suitcase he raised the hood, lowered his face, and told the carburetor everything, loudly enough that she could
    hear.
