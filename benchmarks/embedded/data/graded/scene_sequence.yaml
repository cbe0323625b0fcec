# Model-written and model-labelled pairs that the embedded judge is fitted on, and no part of the validation set.
# Each family has one source, and five targets from clearly different to near-identical.

- source: >-
    At dawn on the ferry, Mara counts her coins twice and drops one through the deck grating. A horn sounds, and we are
    in the customs shed, where an officer unpacks her suitcase item by item and tries on her dead husband's hat. She
    laughs, then cannot stop crying. The hat carries us to a crowded tram, where she holds it on her knees and a boy
    drops a coin into it, taking her for a beggar. She keeps the coin. At noon she stands outside her sister's shop,
    rehearsing a greeting to her reflection, until the blind is pulled down from inside. Night, a boarding house
    kitchen. The landlady cuts her hair without being asked, and Mara pays for the room with the boy's coin.
  targets:
  - >-
    Mara is under the car when the telephone rings, and she lets it ring. Later, at the football ground, she shouts
    herself hoarse beside her sister while the rain comes sideways. A long committee meeting follows, about the drains,
    in which she draws horses on the agenda. Then a brief scene at the vet's, with a tortoise. On Sunday the whole
    family climbs a hill to scatter seed for the birds, and her husband explains the clouds incorrectly. The last scene
    is in the garage again. The engine turns over at the third attempt, and she sits listening to it with the doors open
    and the radio on.
  - >-
    A young man steps off the night train with a cardboard case and asks the way of a porter, who ignores him. He eats
    standing up in a market. At a factory gate he waits among fifty others, and the foreman picks the man beside him. In
    the afternoon he falls asleep in a museum and is woken by a school party. He writes a cheerful postcard home at the
    post office, with a pen on a chain. Toward midnight he finds a bed in a hostel, where an old sailor teaches him a
    card game and wins his scarf. He lies awake listening to the trains.
  - >-
    The story opens in a customs hall, where a guard empties Yusuf's bag piece by piece and puts on his late wife's
    spectacles, and Yusuf laughs until he weeps. Next comes a long wedding banquet at which he knows nobody and is asked
    to make a speech. Then a dentist's waiting room, and a quarrel about a magazine. In the afternoon he stands before
    his son's restaurant, practising hello in the window glass, until someone inside turns the sign to closed. He walks
    to the beach and helps some students push a van out of the sand. They drive him to the mountains, singing.
  - >-
    On the morning bus, Teo counts his money and loses a note out of the window. At the border post a guard goes through
    his bag thing by thing and tries on his dead brother's scarf; Teo laughs and then sobs. In the underground he sits
    with the scarf in his lap, and a girl puts a coin on it, thinking he is begging. He eats a sandwich in a park and
    watches a chess game. Later he waits outside his father's workshop, practising what to say, until the shutter comes
    down. That night, in a hostel laundry, the warden mends his coat unasked, and he falls asleep on the warm machine.
  - >-
    Daybreak on a steamer. Anton checks his change two times and loses a piece between the planks. A whistle takes us to
    the inspection hall, where an official empties his trunk one thing at a time and puts on his late wife's bonnet. He
    giggles, and then weeps helplessly. The bonnet leads on to a packed bus, where it lies in his lap and a little girl
    tosses in a penny, mistaking him for a pauper. He pockets it. At midday he waits before his brother's store,
    practising a hello in the glass, till someone within lowers the shade. Evening, the scullery of a lodging house. The
    owner shaves his beard uninvited, and Anton settles for his bed with the girl's penny.

- source: >-
    In a hospital car park two brothers argue through a closed car window, one writing his answers in the mist on the
    glass. The wipers start, and the scene changes to their mother's kitchen, where they divide her cutlery in silence,
    fork by fork, until one spoon is left over. They toss for it and it rolls under the stove. Moving the stove, they
    find a child's drawing, which opens a short memory of a frozen pond, the younger one falling through and the elder
    running away. Back in the kitchen neither mentions it. At the funeral the elder loses his place in the eulogy and
    the younger finishes it from the pew. Last, a motorway cafe, where one stirs his tea with the spoon and slides it
    across the table.
  targets:
  - >-
    Two brothers are hired to paint a lighthouse. We see them first in the supply boat, being sick. Then comes a comic
    struggle with a ladder in a high wind, and a supper at which the keeper tells a ghost story. During the night the
    lamp fails and they take turns swinging a lantern from the gallery. In the morning a yacht calls to thank them and
    leaves a crate of oranges. They finish the red stripe, discover that it should have been black, and begin again. The
    final scene has their mother on the quay, counting their wages and sending them back for the ladder.
  - >-
    A woman gets the news of her father's death in a supermarket, and finishes her shopping. She flies home overnight.
    At the undertaker's she and her stepmother choose a coffin from a catalogue, each being too polite to prefer one.
    There is a wake with too much ham, where a stranger tells a story that shows her father in a new light. The burial
    is brief and windy. Afterwards she walks round his allotment and picks the beans, because somebody must. At the
    airport the beans are confiscated, and it is then that she cries.
  - >-
    Two sisters are in their father's shed, sharing out his tools without a word, one by one, until a single chisel
    remains. A neighbour interrupts with a complaint about the hedge, and they unite against him. There follows a visit
    to the bank, and a long drive in search of a dog that has run off. They get drunk in a bowling alley. At the funeral
    the elder breaks down during her speech and the younger completes it from her seat. The closing scene comes a year
    later, at a christening, where they quarrel happily over the baby's name.
  - >-
    Outside a clinic two sisters quarrel through the shut window of a taxi. Next, in their father's study, they share
    out his books without speaking, one at a time, until a single atlas remains. It falls behind the desk, and shifting
    the desk they find a photograph, which brings a brief memory of a barn fire, the younger trapped and the elder
    fleeing. They say nothing of it. They order a pizza and watch television. At the cremation the elder falters in her
    speech and the younger ends it for her. Finally, on a railway platform, they shake hands, and one finds the atlas in
    her bag.
  - >-
    Two sisters quarrel through the shut window of a van outside a hospice, one tracing her replies on the fogged pane.
    The wipers sweep, and we are in their father's dining room, where they wordlessly share out his glasses, one by one,
    until a single egg cup remains. They flip a coin, and the cup rolls beneath the dresser. Shifting it, they uncover a
    crayon picture, which starts a brief flashback to an icy lake, the little one going under and the big one fleeing.
    In the dining room again, nobody speaks of it. At the burial the elder stumbles in her tribute and the younger
    completes it from her seat. Finally a roadside diner, where one drinks from the egg cup and pushes it over to the
    other.

- source: >-
    In the pawnshop Delia laid the trumpet on the counter and would not take her hand off the case. The broker named a
    figure; she named another; he lifted her fingers away one at a time and paid the first. The shop bell was still in
    her ears on the tram, where she counted the notes twice inside her hat while a child stared. She gave the child a
    coin to look elsewhere. At the hospital cashier's window she pushed the money under the glass and was told it was
    short, by exactly that coin. The man behind her in the queue put one down without lowering his newspaper. Upstairs
    her husband was asleep, his fingers working valves on the blanket. She covered them with her hat.
  targets:
  - >-
    Delia's husband was teaching the broker's child the trumpet in the yard behind the pawnshop. "Don't blow, buzz," he
    said, and the child buzzed, and a pigeon left. Delia, on the back step with the newspaper, read out the racing.
    Later they all carried a blanket up to the hospital roof, where the cashier kept bees, and stood in veiled hats
    while he drew out the frames and held them to the light. A bee got into the child's sleeve and was talked out again.
    In the evening there was dancing at the tram depot. Delia lost a heel in the rails during the second number, kicked
    off the other shoe, and went on in her stockings until the bell rang for the last car.
  - >-
    Delia sat with her husband at the hospital first, and they quarrelled about the trumpet until the nurse asked them
    to lower their voices. "Sell it," he said. "I'm sick of the sight of it." She walked home in the rain to save the
    fare. The next morning she took it round three pawnshops, and in the third the broker's wife, who had heard him play
    at a wedding, made her sit down in the back kitchen and eat an egg. They talked about bands for an hour. The price
    was generous and there was no haggling. Delia posted a money order to the hospital from the counter on Canal Street,
    bought a newspaper, and went to the park to read the situations vacant.
  - >-
    At the horse fair Tibor kept hold of the mare's halter even after the dealer had made his offer. He asked for more.
    The dealer unwound the rope from his fist, turn by turn, and paid what he had first said. On the ferry home Tibor
    counted the money twice inside his boot, and gave a gaping boy a penny to go and gape at the river. He got off at
    the wrong landing on purpose. In the inn there he joined a game of dice, lost steadily, accused a carter of cheating
    and was thrown through the door. He woke in a ditch with frost on his coat. A priest on a bicycle had stopped, and
    was asking whether he could be of any use.
  - >-
    Mei set her mother's sewing machine on the dealer's table and kept her palm on the lid. He said a price, she said a
    higher one, and he slid the machine out from under her hand and paid his own. On the minibus she went through the
    money twice inside her sleeve, bribing a nosy toddler with a coin to turn around. At the prison's fines office she
    fed it through the grille, and the clerk said she was one coin short. Nobody in the line moved. She had to go out
    and search the gutter by the bus stop until she found one. In the visiting room her brother's foot was pumping a
    treadle that wasn't there. She put her own foot on top of it.
  - >-
    The salvage trader's hatch was open, and Oru put the pilot's helmet on the ledge with one hand clamped over the
    visor. An offer, a counter-offer; the trader peeled her glove off it finger by finger and paid the original sum. The
    hatch chime followed her into the spoke lift, where she tallied the chips, and tallied them again, in the hollow of
    her hood. Somebody's little boy was watching, so she paid him one to face the wall. The medical bay's teller weighed
    the rest and found them a single chip light. From behind her a stranger added it, eyes never leaving his screen. One
    deck up, her wife lay sedated, hands still flying a ship across the sheet. Oru spread the hood over them.

- source: >-
    Inspector Rao had the whole household brought to the conservatory and then, for ten minutes, watered the ferns.
    Nobody dared speak. When the can was empty he asked the cook to put the clock forward to nine, and the nephew to
    stand where he had stood on Tuesday. The nephew went to the piano. "And from there you saw your uncle cross the
    lawn?" "Plainly." Rao nodded to the constable, who turned on the lamps. At once every pane became a mirror, and the
    family stood looking at itself. The lawn had vanished. The nephew said that he might have been nearer the door. He
    moved there; the lawn did not come back. He tried the window seat. It was the widow who ended it, by getting up,
    crossing the room and turning the lamps off again. "That will do," she said in the dusk. "He was with me." Somewhere
    a teaspoon was set down in a saucer. Rao asked the cook to put the clock right, and on his way out he stopped to nip
    a dead frond from the nearest fern and put it in his pocket.
  targets:
  - >-
    The removal men had got the wardrobe as far as the turn of the stairs, and there it had stuck. Big Lou was
    underneath. "Tell me when it's my end," he said, in a muffled way. The owner, a young woman with a baby on her hip,
    ran up and down offering a tape measure. They tried it on its side, and a drawer slid out and emptied forty years of
    someone else's buttons down the stairwell. They tried taking off the feet. At noon they gave up and had their
    sandwiches, Lou above the wardrobe and Dennis below, passing the flask through the gap. The baby was posted through
    as well, for a change of scene. Afterwards Dennis walked down to the hardware shop to borrow a saw, and got talking
    about greyhounds, and was gone an hour. When he came back the wardrobe was in the bedroom and Lou was lying on the
    landing with his eyes closed. He would not say how it had been done. They drove back to the yard through the evening
    traffic with the radio on, and buttons rolled about the floor of the cab at every corner.
  - >-
    Superintendent Blythe saw the suspects one at a time in the gun room, and got nothing from any of them but the time
    of dinner. She spent the afternoon in the village, going through the chemist's poison book while he hovered and
    apologised for his handwriting. It was nearly midnight when she called them all together in the kitchen, as the only
    warm place in the house. She wasted no time. Standing with her back to the range, she read out three entries from
    the book, then a laundry list, and explained for a quarter of an hour how the one bore on the other. The chauffeur
    laughed. The secretary asked if she might fetch a cardigan, and was through the scullery door before anyone had
    thought about it. They heard the car start. Blythe and the sergeant ran out across the cobbles, in time to see the
    tail lamps swing through the gate and stop abruptly in the ford. The secretary was sitting with the water over her
    ankles when they waded up. "I never could manage that clutch," she said, and held out her wrists through the window.
  - >-
    The magistrate had everyone assemble in the mill loft, and kept them waiting in silence while he fed the miller's
    cat, scrap by scrap, from his own lunch. Then he asked the apprentice to stand where he had stood on the night. The
    lad went over by the hoist. "And from there you heard the two of them quarrelling in the yard?" "Every word." The
    magistrate signed to his clerk, who opened the sluice. The wheel took hold, the stones began to roar, and they could
    all see the clerk down in the yard, bawling, and hear nothing. The apprentice looked once round the loft and jumped
    for the hoist rope. He went down it hand over hand, dropped on to a cart and was off along the towpath with half the
    village after him. They lost him in the osiers. That night the magistrate dined alone at the inn, writing his
    report, and had reached the second page when the landlady came to say there was a wet boy at the back door, asking
    for something to eat. He had a second plate laid. They finished the mutton before either of them mentioned the
    matter.
  - >-
    Sergeant Okonedo had the family brought into the sun lounge and spent ten minutes feeding the goldfish while they
    fidgeted. Then she asked the au pair to set the clock to half past ten, and the son-in-law to go to wherever he had
    been on Friday. He stationed himself at the drinks trolley. "And you watched the old man walk down to the jetty from
    here?" "Clear as day." She nodded, and a constable switched on the ceiling lights. The glass went black and gave
    them back their own faces; there was no jetty. The son-in-law thought it might have been from the sofa. He tried the
    sofa, and then the corner by the bookcase. Nobody came to his help. His wife studied her rings. At last he sat down
    on the floor, with his back against the glass, and asked whether he might telephone a solicitor, and the constable
    took him out through the kitchen. Okonedo told the au pair she could put the clock back. Passing the tank, she
    noticed that one of the fish was floating, and scooped it out and took it with her.
  - >-
    When the entire family had been fetched to the conservatory, Inspector Rao picked up a can and saw to the ferns, for
    ten minutes, in complete silence. Having run out of water, he had the cook move the hands of the clock to nine and
    invited the nephew to take up Tuesday's position. The young man walked over to the piano. "This is where you were
    when you saw your uncle on the lawn?" "As clearly as I see you." At a sign from Rao the constable lit the lamps, and
    the glass on all sides turned to looking-glass, showing them nothing but themselves. Perhaps, said the nephew, he
    had been closer to the door. He went and stood there, and there was still no lawn. Next he attempted the window
    seat. Then the widow rose, walked the length of the room and put the lamps out. "Enough," she said through the
    gloom. "He was with me." A spoon clinked on china. Rao requested that the clock be corrected, and as he left he
    paused by a fern, pinched off a withered leaf and pocketed it.

- source: >-
    Om vijf uur 's ochtends stond Geertje in de bijkeuken haar vlecht af te knippen, met de schapenschaar, boven een
    krant. Ze legde hem in de broodtrommel. Op het erf sloeg de hond niet aan; ze gaf hem haar ontbijt en tilde de fiets
    over het grind, zodat niemand het zou horen. Bij de pont herkende de veerman haar wel, maar hij zei 'jongeheer' en
    wilde geen geld. Halverwege de rivier begon achter haar de kerkklok te luiden. Dezelfde zes slagen leken nog na te
    klinken in het kantoor van de rederij, waar een klerk haar handen omdraaide, het eelt bekeek en het monsterboek naar
    haar toe schoof. Ze schreef een G, wachtte, en maakte er Gerrit van.
  targets:
  - >-
    Op zondagmiddag zat Geertje met de veerman en de klerk van de rederij te kaarten in de bijkeuken. De hond lag op de
    krant. 'Wie heeft er gedeeld?' vroeg de klerk, en niemand wist het meer. Toen het begon te hagelen renden ze alle
    drie het erf op om de schapen binnen te halen, de veerman met de broodtrommel boven zijn hoofd. Een ooi brak uit en
    moest bij de kerk uit een voortuin worden gesleurd. Daarna zaten ze in dekens bij de kachel, met hun voeten in één
    teil, en zong de klerk een lied over de rivier waarvan hij zes coupletten kende. Geertje viel bij het vierde in
    slaap, haar natte vlecht over de stoelleuning.
  - >-
    Geertje meldde zich al in maart bij de rederij, in haar zondagse jurk, en de klerk liet haar een uur lang sommen
    maken voordat hij zei dat ze als linnenmeisje mee kon. Thuis vertelde ze het onder het eten. Haar vader sloeg op
    tafel, haar moeder schepte zwijgend nog eens op. Op de dag van vertrek stond het halve dorp op het erf, met worsten
    en goede raad, en de hond rende blaffend om de wagen heen. Haar broer Gerrit reed haar over de brug naar het
    station. Ze hadden het de hele weg over de prijs van schapen. 'Nou,' zei hij op het perron. 'Nou,' zei zij, en toen
    kwam de trein al.
  - >-
    Voor dag en dauw schoor Ilyas in het washok zijn baard af, boven een oude handdoek, en stopte de haren in het
    theeblik. Op de binnenplaats voerde hij de waakgans zijn brood, zodat ze zweeg, en droeg de brommer over de keien
    tot aan de hoek. Na tien kilometer was de benzine op. Een vrachtwagen vol meloenen nam hem mee, en de chauffeur liet
    hem de hele ochtend foto's van zijn dochters zien. In de stad vond hij het adres van zijn neef dichtgetimmerd. Hij
    liep tot het donker werd, waste zijn voeten in een fontein en ging liggen op het dak van een parkeergarage. Beneden
    oefende iemand op een klarinet, steeds dezelfde vier maten.
  - >-
    Nog voor de metten sneed novice Aleid in de sacristie haar kap aan repen en haar laatste lokken af, en borg alles in
    de hostiedoos. In de kloosterhof kocht ze de ezel om met haar appel en droeg haar klompen over de tegels. De
    poortwachter van de stad zag best wie ze was, maar noemde haar 'meester' en wuifde de tol weg. Op de markt moest ze
    een uur schuilen onder een kar, omdat de priorin er vis stond te kopen. Daarna, in de werkplaats van de drukker,
    bekeek de baas de inkt aan haar vingers en legde het leerlingenregister voor haar neer. Ze zette een A, aarzelde, en
    schreef Adriaan.
  - >-
    In het holst van de nacht haalde prins Tavi in de badkamer de tondeuse over zijn koninklijke krullen, boven een
    uitgespreide landkaart, en deed ze in het kroonfoedraal. De pauw op het voorplein hield zich stil in ruil voor zijn
    croissant, en hij droeg zijn skateboard over de kiezels om geen gerucht te maken. De vrouw van de kabelbaan wist
    precies wie ze voor zich had, zei 'knul' en liet hem gratis instappen. Toen hij midden boven het dal hing, ging in
    het paleis de sirene. Hij hoorde haar nog in de keet van het circus, waar de directrice zijn geschaafde knieën
    inspecteerde en hem een contract toeschoof. Hij begon met een T, bleef even steken, en tekende als Tom.

- source: >-
    The film opens on a wedding seen from beneath a table, where a boy, Anil, is tying the guests' shoelaces together
    and notices the bride's foot resting on the best man's. A dropped fork brings his grandmother's face down to his
    level; she sees it too, and puts a finger to her lips. Cut to the same gesture twenty years later, from a librarian,
    as Anil takes a phone call telling him of the old woman's death. A long, wordless night drive follows. At the house
    he finds the bride and groom, grey now, washing and drying dishes in perfect rhythm. At the funeral meal he drops
    his fork on purpose and looks under the table. Her foot is where it was.
  targets:
  - >-
    The documentary begins in a frozen harbour, with men sawing a channel for a single boat. A schoolteacher explains to
    the camera, while plucking a duck, that the island has nine pupils left. There follows a council meeting at which
    nobody can work the projector. In the central section the crew joins a seal count, lying for hours on the ice and
    whispering numbers. Archive footage of a cannery in full production is run backwards, so that the fish leap out of
    their tins. An engineer climbs a wind turbine and eats his lunch at the top. The film closes with the spring thaw,
    heard rather than seen, over a black screen, and a list of everyone who lives there.
  - >-
    The film begins at a funeral, in driving rain, where two sisters arrive late and have to climb over a wall.
    Afterwards, in the solicitor's waiting room, they argue in whispers about who should have visited more. They share a
    noisy drive south, with a sat-nav neither can silence and a stop for a flat tyre. A telephone call from the younger
    one's son, taken in a petrol station, reveals that he is getting married on Saturday. The last third is given to the
    wedding, shot in one take from the bandstand: speeches, a power cut, a fight among the ushers. It ends with the
    sisters in the car park at dawn, sharing the top tier of the cake.
  - >-
    The play starts under a banqueting table, where a kitchen girl hiding from the cook sees the queen's slipper
    stroking the ambassador's boot. A spoon falls, and the old jester, stooping for it, sees the same and signs to her
    to be silent. The next scene is in the laundry that night, where she tells everybody. Then comes an interrogation in
    the chapel, with the king asking his questions from inside the confessional. The ambassador is chased across the
    rooftops in his shirt. In a dungeon the girl and the jester play cat's cradle and wait to hear their sentence. The
    final scene is at the frontier, where the two of them, banished, toss a coin to choose a road.
  - >-
    The first chapter is set beneath the table at a christening lunch, where little Rosaura is swapping the guests'
    shoes and sees her aunt's ankle hooked round the doctor's. A napkin falls; her grandfather bends for it, sees, and
    winks. The next chapter opens on a wink from a bus conductor, thirty years on, just as she reads the telegram
    announcing his death. She travels home by a slow train, talking all the way to a seed salesman. At the farm her aunt
    and uncle, now old, are folding sheets together without needing to look. During the wake she lets her napkin slide
    to the floor and ducks after it. The doctor's chair is empty, and her aunt's ankle is hooked round its leg.
  - >-
    The opening shot is from under a table at a wedding feast. Young Anil, busy knotting laces together, spots the
    bride's foot lying on top of the best man's. Someone drops a fork, and his grandmother, bending to fetch it, takes
    in the same sight and hushes him with a finger. That finger becomes a librarian's, two decades on, shushing Anil as
    he learns by phone that his grandmother has died. He drives through the night in an extended sequence without
    dialogue. Arriving, he comes upon the married couple, aged now, at the sink, one washing and one drying in flawless
    time. During the meal after the funeral he deliberately lets his fork fall and peers below the cloth. The foot has
    not moved.

- source: >-
    Between the ninth and tenth rounds Costigan sat on the stool and asked what town this was. His cutman told him,
    pressing a cold spoon to the eye. The trainer had the towel balled in his fist; Costigan saw it, took it from him,
    wiped his own face with it and sat on it. Across the ring the champion was standing, to show he could. A woman in
    the second row was knitting something yellow, and Costigan watched her finish the row. "Is that my mother?" "Your
    mother's dead, Con." "Then she's got no business here." The whistle went. They put the gumshield in upside down and
    had to do it again. He stood, and the towel stuck to his trunks, and he walked out to the middle wearing it like a
    tail.
  targets:
  - >-
    Costigan's mother had the ironing board up in the kitchen and was doing his trunks. The trainer sat at the table
    with a spoon, going through a tin of peaches. "What town is it Saturday?" she asked, and he told her, and she said
    she had a cousin there, dead now. Costigan came in from the yard with a pigeon wrapped in a towel. It had flown into
    the wire. They cleared the knitting off the stool, and the cutman was fetched from next door in his slippers, and he
    spread the wing under the lamp and splinted it with a lolly stick. The kettle whistled. "He'll be a champion yet,"
    the cutman said. They put the bird in a boot box by the stove, and it fixed them all with one yellow eye.
  - >-
    Costigan would not sit down between the ninth and tenth rounds. He was ahead and he knew it, and he leaned on the
    ropes, calling out to the newspapermen how to spell his name. His trainer hauled him round by the trunks. "Stay off
    his right. Are you listening? Jab and walk." The cutman had nothing to do and did it carefully. Over in the
    champion's corner the doctor had climbed up and was shining a torch into one eye and then the other, while the
    manager argued and the crowd began to stamp. A bottle came out of the dark and broke on the post. The referee kicked
    the glass off the canvas, took the doctor's nod, and waved both men in. Costigan blew a kiss at the second row and
    went.
  - >-
    In the wings, before the last act, Irina sank on to a hamper and asked which ballet they were doing. Her dresser
    told her, holding ice to the ankle. The stage manager had the understudy's call slip ready in his hand; Irina
    noticed, plucked it away, blotted her lipstick on it and sat on it. Then the director came through the pass door in
    his overcoat. He knelt, unlaced the shoe himself, and looked for some time at what was inside. "No," he said. She
    slapped him. He picked her up like a child and carried her down the iron stairs, past the whole row of swans, and
    out to the street, where he shouted for a taxi. Through the wall they could hear the orchestra beginning, and then
    applause for somebody else.
  - >-
    During the recess old Senator Abara dropped into a chair and asked what bill this was. His aide told him, holding a
    cold can against his neck. The whip had the motion to withdraw folded in her hand; Abara spotted it, tugged it
    loose, mopped his forehead with it and sat on it. On the far side of the chamber his opponent was strolling about,
    to show how fresh he felt. Up in the gallery a man was peeling an orange, and Abara watched until the peel came off
    whole. "Is that my brother?" "Your brother passed, Senator." "Then who gave him a ticket?" The bell rang. The aide
    begged him to take a pill, and he refused. He got up, handed the crumpled motion back to the whip with a bow, and
    returned to the lectern.
  - >-
    Voor de laatste gang van het toernooi liet heer Walewijn zich op een ton zakken en vroeg in welk graafschap ze
    waren. De smid zei het hem en hield een koud hoefijzer tegen zijn slaap. Zijn schildknaap had de witte doek van de
    overgave al in de hand; Walewijn merkte het, pakte hem af, snoot zijn neus erin en ging erop zitten. Aan de overkant
    was zijn tegenstander met opzet in het zadel gebleven. Op de tribune zat een grijsaard een appel te schillen, en
    Walewijn keek toe tot hij klaar was. 'Is dat mijn vader?' 'Uw vader ligt in het graf, heer.' 'Dan hoort hij hier
    niet.' De bazuin klonk. Ze zetten hem de helm achterstevoren op en moesten opnieuw beginnen. Toen hij het veld op
    ging, hing de doek nog als een staart aan zijn harnas.

- source: >-
    The estate agent would not come past the porch. She handed Joachim the key, said she had calls to make, and went and
    sat in her car with the engine running. In the hall he found a row of shoes, arranged by size, all wet. He stepped
    over them. In the kitchen the table was laid for five, and he went round it touching each plate; the fifth was warm.
    A drip from the ceiling struck the back of his hand, and he followed it upstairs. The bathroom was dry, with dust in
    the tub, but while he stood there he heard the sound of someone turning over in deep water. He said, "Excuse me,"
    and shut the door. Another drip led him along the landing to the smallest bedroom. There was a height chart
    pencilled on the door frame, four children, with dates, and above theirs a fresh mark with no name. He did not want
    to, but he turned and stood against it, and laid his hand flat on his head, and stepped away to look. Then he was
    going down the stairs, not quite running. The shoes had been moved up to leave a space at the end. Outside, the
    agent lowered her window two inches and asked what he thought. He said it had a lot of potential. She was looking at
    his feet, and when he looked too he saw that he was in his socks.
  targets:
  - >-
    The goat had eaten the bride's bouquet by ten, and Aunt Philomena sent the twins to the market for another. They
    went on one bicycle. The flower woman had nothing left but funeral lilies and coriander, and they stood in the sun
    disputing it until she tied up some of each and told them to go away. Coming home they were held up at the level
    crossing by a goods train of ninety-one wagons, which they counted aloud. The driver of a beer lorry, waiting next
    to them, offered a lift, and they rode the last mile on top of the crates with the bicycle across their knees,
    singing. At the church the organist had been playing the same voluntary for thirty-five minutes and had begun to
    introduce tunes from films. The bride was sitting on a tomb with her veil thrown back, doing the crossword with the
    priest. "Seven letters, a kind of herb," she said, as they came pelting through the gate, and then, taking the
    flowers and sniffing them, "No, that's nine." Afterwards there was a photograph on the steps. The man needed
    everyone to move left, and then further left, until an uncle dropped off the end into a hydrangea. Late that night,
    when the band had packed up, the twins were found asleep in the goat's shed in their good clothes, one on each side
    of her, and it was agreed to leave them there until morning.
  - >-
    The agent talked all the way round. She took the Brannigans in by the back, because the front door stuck, and
    marched them straight to the top of the house so as to finish with the best room. In the attic Mr Brannigan jabbed
    the beams with a penknife. On the floor below, his wife opened a wardrobe and a stuffed heron fell out on her, and
    they all screamed and then laughed. "The last owner was a collector," the agent said. They inspected the bathroom,
    ran the taps and disagreed about the tiles. In the drawing room, with the sun coming in, Mrs Brannigan had already
    started pacing out where the sofa would go when the piano in the corner played three notes. Her husband raised the
    lid and said it was mice. They went down to see the boiler. The cellar light was on a timer, and it clicked off
    while they were at the far end, and in the blackness the agent went smoothly on about the annual service until Mrs
    Brannigan asked her to please let go of her hand. "I'm over here by the switch," said the agent. They had the rest
    of the conversation in a pub, over brandy. Mr Brannigan wrote a figure on a beer mat, thirty thousand under the
    asking price, and pushed it across. The agent went outside to telephone, and through the window they watched her
    nodding and nodding.
  - >-
    The harbour pilot refused to board the drifting yacht. He passed Lieutenant Sayle the boathook, mentioned that he
    had the log to write up, and backed his launch off with the motor going. Inside the companionway hung a line of
    oilskins, large to small, every one of them dripping. She ducked under. The saloon table was set for four, and she
    moved round it feeling the mugs; the last was hot. Something tapped overhead, and she followed the tapping forward.
    It was only a halyard. She made it fast and went to the chart table, where she spent twenty minutes photographing
    the papers and reading serial numbers over the radio. Then she lifted the cabin sole and found the bilge packed from
    end to end with taped parcels. She slit one and tasted it. "You'd better wake the commander," she told the radio. By
    dusk the yacht was on a cradle in the customs shed, under arc lamps, with men in paper suits going in and out, and
    Sayle was in an office being asked why she had gone aboard alone. She signed her statement in three places. On the
    way home she stopped at her father's flat, as she did on Thursdays, and cut his hair in the kitchen with a tea towel
    round his neck. He asked if anything had happened at work. She said a boat had come in, and told him to keep his
    head still.
  - >-
    The guide would go no farther than the mouth of the tomb. He gave Professor Lindqvist the lamp, said the mules
    needed watching, and went and stood among them holding all the reins. Just inside, a line of sandals had been set
    out from largest to least, with fresh mud on them. She stepped across. In the first chamber were six bowls on a
    stone bench, and she put her fingers to each; the sixth was warm. A thread of sand fell on her wrist, and she
    followed it up a ramp. At the top was a burial niche, quite empty, in which somebody sighed and rolled over. "I beg
    your pardon," she said, and withdrew. She had meant to go on, but the lamp began to fail, and she sat down on the
    floor and trimmed the wick with her nail scissors, reciting the kings of the Eighteenth Dynasty to steady her hands.
    When the flame rose again she saw that she was sitting opposite a painted procession, and that the last figure wore
    spectacles. She went back down the ramp a good deal faster than was dignified. The sandals had been shifted along to
    make room for one more pair. In the glare outside, the guide called from among the mules to ask whether she had
    found anything. Some points of interest, she said. He did not reply; he was staring at the ground, where she stood
    in her stockinged feet.
  - >-
    The shuttle pilot declined to cross the airlock. He tossed Imre the access card, muttered something about
    checklists, and strapped himself back in with the thrusters lit. Along the derelict's entry tube someone had clipped
    a row of gloves, biggest to smallest, each furred with new frost. Imre edged past. In the mess five meal trays were
    stuck to the table, and he worked his way round with a bare fingertip until he came to the last, which was hot. A
    bead of water drifted against his cheek, and he traced it up the ladder. The sleep bay was stripped to the frames,
    yet as he hung there he distinctly heard a body shift in a bag. "Sorry," he said, and slid the panel closed. A
    second bead drew him down the corridor to the fitting room, where four crew outlines had been traced on the bulkhead
    and labelled, and a fifth, still glossy, had not. Against his own wishes he backed into it, spread his arms, felt
    for the edges, and pushed off to see. The next moment he was hauling himself down the ladder, just short of panic.
    The gloves had been respaced, with two clips free at the end. The pilot opened the hatch a crack and asked how she
    looked. Very salvageable, Imre said. But the pilot's eyes had gone to his hands, and following them Imre found that
    they were bare.

- source: >-
    Lady Harbury received the young man in the morning room and did not ask him to sit. He had prepared a speech, and
    had got as far as his prospects when her pug took hold of his trouser leg. Both affected not to notice. She inquired
    who his people were; he told her, swaying slightly; she said that she had once had a footman of that name. There was
    a sound of tearing. She rang, and he supposed he was to be shown out, but she asked the maid for a needle and
    thread, and made him stand on the footstool. She sewed him up herself, on her knees, with her mouth full of pins.
    "June," she said through them, and bit off the thread. In the hall her daughter straightened up hastily from the
    keyhole.
  targets:
  - >-
    Lady Harbury and her daughter were rowed out to the island by a young man from the boatyard, with the pug in the
    bows. They had come to sketch the ruin. The footman followed in a second boat with the luncheon, the footstool and
    the maid. All morning nothing was heard but pencils. "Your arch is falling over," said Lady Harbury, and her
    daughter replied that so was the original. At two a swan came ashore and took possession of the cold fowl, and the
    party withdrew to the top of a wall. It came on to rain, as it will in June. They went home under the tablecloth,
    pinned together at the corners, and in the hall it was discovered that both sketchbooks had been left behind, and
    also the maid.
  - >-
    The young man ran Lady Harbury to earth at the races, and had to ask for her daughter's hand at the top of his
    voice, between the second and third events. She kept her glasses on the course. "What have you got a year?" He
    shouted it. She said that it would not keep the girl in hairpins, and that he might make himself useful by holding
    the pug. He followed her down to the paddock, pleading, and from the paddock to the tea tent, where she introduced
    him to a bishop as a person who was just leaving. He left. On the road to the station a carriage slowed beside him,
    and the daughter put her head out and asked how it had gone. He said they had better look up the trains to Scotland.
  - >-
    The bank manager left Mrs Adeyemi standing on the carpet. She had rehearsed her case for the loan, and had just
    reached the projected turnover when his little son, under the desk, began unpicking the hem of her skirt. Neither
    adult looked down. He asked what her husband did; she told him, holding on to the chair; he remarked that his
    gardener came from the same town. Something ripped. Then the fire alarm went, and they all filed down eleven flights
    to the car park, where the staff were counted by a man in a tabard. She found herself next to the chief cashier, who
    lent her a safety pin and a cigarette. "Try the credit union," the cashier murmured. "Ask for Doreen." Mrs Adeyemi
    wrote it on her hand and went for the bus.
  - >-
    Don Fulgencio saw the suitor in the tack room and offered him no chair. The boy had learned his piece by heart and
    had arrived at the number of his cattle when a kid goat fastened on his jacket. They both ignored it. Who was his
    father, the old man asked, and on being told, observed that he had once sacked a muleteer called that. The cloth
    gave way. Don Fulgencio reached toward the gun rack, and the boy shut his eyes, but it was for the saddler's awl. He
    stood him on a bucket and stitched the jacket with his own hands, twine between his teeth. "No," he said when he had
    done. "But come on Sunday." The boy rode home by the river, twisting round every so often to look at the stitches.
  - >-
    Lady Harbury ontving de jongeman in de ochtendkamer en bood hem geen stoel aan. Hij had een toespraak ingestudeerd
    en was net bij zijn vooruitzichten toen haar mopshond zich in zijn broekspijp vastbeet. Allebei deden ze of er niets
    gebeurde. Ze informeerde naar zijn familie, hij gaf wankelend antwoord, en zij merkte op dat ze ooit een lakei had
    gehad die zo heette. Er scheurde iets. Ze trok aan het schelkoord en hij dacht dat hij kon vertrekken, maar ze liet
    de meid naald en garen brengen en zette hem op het voetenbankje. Geknield, met spelden tussen haar lippen, naaide ze
    de pijp eigenhandig dicht. 'Juni,' mompelde ze, en beet de draad door. Op de gang schoot haar dochter overeind van
    het sleutelgat.

- source: >-
    Zoe spotted the man in the grey anorak reflected in a bakery window, and bought a baguette to give herself time. In
    the metro she boarded a carriage and stepped off as the doors closed; so did he. She took the stairs up into a flea
    market, went in at one end of a rail of fur coats and came out of the other wearing one. The stallholder's shout
    turned into the shriek of a whistle at the swimming baths, where she walked the length of the pool in the fur, and
    out through the boiler room. On the roof, at last, she was alone. She sat down against a chimney and broke the
    baguette. "I wouldn't mind the end," said the man, from the other side of it.
  targets:
  - >-
    The vet came at four, and Harun held the lantern while she washed her arm in the bucket. The calf was lying
    backwards. For an hour there was no talk beyond "Now" and "Wait", and then it came all at once, like a wet coat off
    a hook, and lay without breathing until she poked a straw up its nose. In the farmhouse his wife had fried
    everything there was. The vet ate with her eyes closed and wrote the bill on the back of a seed packet. Later, when
    the sun was up, Harun walked the top fence with a pocketful of staples, mending as he went, and stopped at the
    trough to break the ice with his heel and look at his own face in the pieces.
  - >-
    The motorcycle had been behind Brandt since the border. He slowed, and it slowed. He put his foot down through two
    villages, scattering hens, took the mountain road with the tyres howling, and at the seventh bend switched off his
    lights and swung into a timber yard. The motorcycle tore past. He sat listening to the engine tick. Then he drove
    down by the forest track, left the car in a lake, and walked to the safe house, where an old woman looked at him
    through the letter box for a long time before drawing the bolts. "Were you followed?" "Not any more." She gave him
    soup in the cellar, and he fell asleep with the spoon in his hand while she was still asking questions.
  - >-
    In the glass of a hat shop Mr Pell saw the bailiff behind him, and went in and bought a collar stud, to think. He
    got on an omnibus and hopped off as it started; the bailiff hopped off too. He dived into Petticoat Lane, entered a
    rack of greatcoats at one end and emerged from the other in a coachman's cape. That did it. He watched the bailiff
    go by, and took himself to a chophouse to celebrate. There he met a man he had been at school with, and lent him his
    last half-crown. He reached home at midnight to find the furniture on the pavement and his wife seated on it, with
    the birdcage in her lap. "That's a nice cape," she said.
  - >-
    A polished shield on an armourer's stall showed Kesh the temple guard at her back, and she paid for a pomegranate
    while she considered. At the quay she stepped on to the ferry and off again as it cast loose, and he did likewise.
    She climbed to the cloth bazaar, plunged into a line of hanging robes and left it dressed as a priestess. With the
    merchant still yelling she cut through a schoolroom, over the desks, and out by the master's window. On top of the
    city wall there was nobody. She slid down behind a battlement and split the pomegranate. A shadow fell across it.
    "Keep the fruit," said the guard. "It's the ring I've come for."
  - >-
    It was in the window of a bakery that Zoe first saw the grey anorak behind her, and she went in for a baguette so as
    to think. Down in the metro she got on a train and slipped out again just before it shut, and he did the same. Up
    the steps was a flea market; she walked into a rack of furs and left its far end with one on her back. The dealer's
    yell became a lifeguard's whistle, and she was striding, furred, along the edge of a public pool and away past the
    boilers. Finally she had the roof to herself. She settled with her back to a chimney and snapped the loaf in two.
    From behind the bricks the man said, "I'll have the crust, if it's going."

- source: >-
    De meester liet Wietse nablijven en zette hem aan het uitkloppen van de bordenwissers. Zelf bleef hij aan zijn
    lessenaar zitten, met het opstel voor zich. 'Wie heeft dit geschreven?' Wietse klopte door tot hij in een wolk
    stond. De meester las de eerste zin hardop, hield halverwege op, en Wietse maakte hem af zonder het te willen.
    Daarop deed de meester de kast van het slot en gaf hem een boek, in een krant gewikkeld. Het krijt zat nog op zijn
    mouwen toen hij thuis aan tafel schoof. Hij zat op het boek. Zijn vader keek hem lang aan, zei dat hij gegroeid was
    en sneed het brood. 's Nachts las hij in de stal, tegen de warme flank van een koe, bij een fietslamp die alleen
    brandde zolang hij het wiel liet draaien. Tegen de ochtend kwam zijn vader melken, bleef even staan, en nam zonder
    iets te zeggen de trapper van hem over.
  targets:
  - >-
    Het vliegtuig naar Lissabon had zes uur vertraging, en mevrouw Dekkers had haar schoenen al uitgetrokken. Naast haar
    probeerde een zakenman een automaat te bewegen zijn zakje drop los te laten. Ze wees hem waar hij moest schoppen. Om
    middernacht werden alle passagiers in een bus geladen en naar een hotel aan de snelweg gereden, waar een congres van
    goochelaars net aan het laatste rondje toe was. In de lift haalde iemand een ei uit haar oor. Ze kon niet slapen en
    ging in haar onderjurk baantjes trekken in het verlaten zwembad, tot de nachtportier met een handdoek aan de rand
    verscheen. 'Het is eigenlijk dicht,' zei hij. 'Dat dacht ik al.' Bij het ontbijt werd omgeroepen dat de vlucht was
    geschrapt. Ze smeerde vier broodjes, stopte die in haar tas en nam de trein terug naar Zwolle, waar ze de buurvrouw
    vertelde dat Portugal erg was meegevallen.
  - >-
    Bij het avondeten zei Samira dat ze de volgende dag een uur later thuis zou zijn, en haar drie broers wilden
    tegelijk weten wat ze had uitgehaald. Er viel een glas om. Haar moeder belde meteen een tante. In bed keek ze onder
    de dekens filmpjes tot de batterij leeg was. De volgende middag meldde ze zich in het scheikundelokaal, waar al vijf
    anderen zaten, en mevrouw Terpstra deelde strafwerk uit en zette een kookwekker. Niemand zei iets. Na twintig
    minuten begon de jongen achter haar te snurken, en mevrouw Terpstra liep op haar tenen naar hem toe en legde haar
    vest over hem heen. 'Hij bezorgt kranten,' fluisterde ze. Toen de wekker ging, mochten ze allemaal weg. Samira liep
    met de jongen op naar het fietsenhok en vroeg hoe laat hij dan opstond. Om vier uur, zei hij, en of ze zijn band
    even wilde vasthouden terwijl hij pompte.
  - >-
    De chef hield Nadia na sluitingstijd in de keuken en liet haar meel zeven. Hij zat op een kruk met het pannetje saus
    voor zich. 'Wie heeft dit gemaakt?' Ze zeefde door tot ze wit zag. Hij proefde, begon de ingrediënten op te noemen,
    bleef steken, en zij zei het laatste voor ze er erg in had. Toen maakte hij zijn la open en gaf haar een mes, in een
    theedoek gerold. Ze ging er niet mee naar huis. In de nachtbus liet ze het aan een vriendin zien, waarop de
    chauffeur stopte en de politie belde. Op het bureau moest ze haar veters inleveren en aan een brigadier uitleggen
    wat een sjalot was. Om drie uur stond ze weer buiten. Ze liep naar de groothandelsmarkt, die net openging, dronk
    koffie tussen de sjouwers en keek hoe de eerste kisten vis van de wagens werden gegooid.
  - >-
    De koster hield Pieternel na de mis achter en liet haar de knielkussens uitslaan. Hij bleef op de orgelbank zitten.
    'Wie zat hier gisteravond te spelen?' Ze sloeg door tot het stof om haar heen hing. Hij speelde het begin van het
    wijsje, brak af, en zij neuriede het slot voor ze zich kon inhouden. Daarna ontsloot hij een kist en gaf haar een
    fluit, in een altaardoek gewikkeld. Met het stof nog in haar haar ging ze thuis aan tafel, de fluit in haar kous.
    Haar moeder vroeg waarom ze zo stijf liep en schepte de pap op. Die nacht oefende ze in de schuur, tussen de geiten,
    zo zacht als ze kon. Tegen het ochtendgloren stond haar moeder in de deur. Ze pakte de fluit af, bekeek hem aan alle
    kanten en liep ermee het dorp in, en Pieternel holde op blote voeten achter haar aan tot bij het huis van de koster.
  - >-
    Wietse moest na schooltijd blijven om de wissers uit te slaan, terwijl de meester met het opstel achter zijn
    lessenaar zat. 'Van wie is dit?' De jongen bleef slaan tot het wit om hem heen stoof. Toen begon de meester de
    openingszin voor te lezen en zweeg in het midden, en de rest was Wietse al ontglipt. De meester haalde de sleutel
    van de kast en overhandigde hem een boek in krantenpapier. Met krijt op zijn armen kwam hij thuis voor het eten, en
    hij ging op het pak zitten. Vader nam hem een hele tijd op, vond dat hij langer was geworden en begon aan het brood.
    Die nacht lag hij in de stal tegen een koe aan te lezen, in het licht van een fiets waarvan hij het wiel aan de gang
    moest houden. Toen vader in de vroegte met de emmers binnenkwam, stond hij een ogenblik stil en begon toen zwijgend
    in zijn plaats te draaien.

- source: >-
    The dragon was asleep across the only bridge, so Marit took off her boots, hung them round her neck and started to
    climb over it. Halfway up the flank she was lifted by a breath and had to wait for the next to be let down. At the
    ridge of the spine she found an old arrow, and, against all sense, pulled it out. The breathing stopped. One eye
    opened, considered her, and closed. Then the tail slid round and laid itself out like a stair on the far side. She
    walked down it, sat on the bank to put her boots on, and found only one. She looked back. It was standing neatly
    between the creature's forepaws. She went on up the road with a limp.
  targets:
  - >-
    Marit sold dragons at the foot of the bridge, paper ones, on sticks. On fair day she had set out her tray by six. A
    soldier wanted one for nothing and was sent off; a nun bought three and would not say why. At noon the wind rose and
    took the whole stock over the parapet, and she ran along the bank in her boots with a crowd of boys, fishing them
    out with a rake. They dried them on the baker's stair. The colours had run, so that every tail and eye was the same
    soft brown. "Mud dragons," Marit cried up the road, "very rare," and by dusk she was asleep in the carrier's cart
    with an empty tray and a stocking full of pennies.
  - >-
    The dragon was sitting up on the only bridge, wide awake, with a ledger. Marit joined the queue. When her turn came
    it asked her business, and then a riddle, and she said she had heard that one. It asked another. She had heard that
    too. The people behind began to mutter, and the dragon, flustered, hunted through the back pages while smoke leaked
    from its ears. "I could tell you one," Marit offered. She whispered it. There was a pause, and then a laugh that
    took the leaves off the trees along both banks. It stamped her hand and raised one wing for her to pass beneath. She
    could hear it trying the riddle on the next man, and getting it wrong, for half a mile up the road.
  - >-
    The night watchman had passed out across the dormitory doorway, so Kofi knotted his trainers round his neck and
    began to ease himself over. He got one knee on the great stomach, rose with a snore, and had to hang there until it
    sank again. Then his phone rang. The watchman sat bolt upright and caught him by the ankle, and they stared at each
    other while it played the whole chorus. "Answer it," the watchman said. It was Kofi's mother. The watchman took the
    phone, and talked to her for twenty minutes about her knees, and it turned out they had been at the same primary
    school. He made cocoa in the lodge afterwards. Kofi was back in bed by one, and never did get to the party.
  - >-
    A bull elephant seal lay right across the gap in the rocks, and there was no other way to the hut. Dr Fenwick slung
    her crampons round her neck and began clambering over him. A breath hoisted her off her feet, and she waited to be
    lowered. On top she came across a loop of fishing line sunk in the blubber and, like a fool, cut it. He stopped
    breathing. An eye rolled open, rested on her, and shut. Then he gave a heave that pitched her head first into the
    kelp on the other side. She sat up to refit her crampons and had only the left. The right was lying under his chin.
    She thought about it, and went on to the hut lopsided.
  - >-
    A war machine the size of a barn had powered down across the mouth of the tunnel. Jun unclipped his magnetic soles,
    strung them from his collar and began the ascent. Partway up, a cooling vane swelled beneath him, and he clung on
    until it subsided. Along the top he came upon an ancient harpoon jammed in a seam, and for no good reason worked it
    free. The fans fell silent. A single lens lit, focused on him, went dark. After a moment a loading arm swung over
    and unfolded, joint by joint, into steps. He descended, crouched on the rails to clip his soles back on, and was one
    short. Behind him it had been placed, quite tidily, between the front tracks. He set off down the tunnel, clanking
    on every other step.

- source: >-
    Act One takes place in a stalled lift, where a judge and a cleaner share her flask and he dictates his resignation
    on to the back of her rota. The lights return, and he asks for the paper back; she has already used it to wrap a
    sandwich. Act Two is the judge's retirement dinner, played entirely from the kitchen, with the speeches heard in
    scraps whenever the swing door opens. The sandwich paper passes from hand to hand among the waiters. Act Three, very
    short, is on the courthouse steps at dawn. The cleaner is sluicing them from the top down, and the judge, sitting in
    his evening clothes, moves down one step at a time ahead of the water until he is in the street.
  targets:
  - >-
    The opera begins with a chorus of salt workers raking the pans at noon. A stranger is carried in with sunstroke and,
    in delirium, sings in a language nobody knows. The second scene is a card game among the foreman's three daughters,
    who are playing for the right to nurse him. An orchestral storm follows, during which the year's harvest dissolves.
    In the fourth scene the workers hold a trial of the weather, with a scarecrow in the dock, and sentence it to be
    burned. The stranger, recovered, wanders through the smoke asking the way to the station. The finale is a wordless
    procession along the dyke, each singer leaving the stage in turn until only a child with a rake remains.
  - >-
    The play opens at a surgeon's farewell banquet, with the audience seated as guests and the speeches given in full;
    the last speaker, drunk, accuses her of killing his wife. The second act is in her consulting room next morning,
    where she and the hospital lawyer go through the old notes line by line and shred them. In the long third act she is
    trapped in a lift with her accuser. Neither speaks for several minutes. They try the alarm, attempt the ceiling
    hatch, and end up shouting, until she acts out the whole operation on his overcoat, spread on the floor. Firemen
    prise the doors apart to find them both kneeling over it. The curtain falls as he puts it back on.
  - >-
    The first act is set in a cable car halted above a gorge, where a bishop and a ski instructor share her thermos and
    he dictates a letter renouncing his faith on the back of her piste map. When the car jerks into motion he wants it
    returned, but she has wrapped her cheese in it. The second act is a snowball fight among his seminarians, which
    turns vicious. The third takes place in a hotel sauna, where the bishop is questioned by two men from Rome, all
    three in towels. The fourth is a midnight Mass, shown from the front and at length, in which he loses his place and
    the congregation carries on without him. He is last seen learning to snowplough.
  - >-
    Part one finds a general and a laundress shut in a cellar by an air raid. They share her bottle, and he dictates his
    surrender on the back of her washing list. At the all-clear he asks for it, but she has rolled her herring in it.
    Part two is his victory banquet, seen only from the scullery, the toasts arriving in fragments through a serving
    hatch while the greasy list goes round the orderlies. A brief added scene shows the general alone in a cloakroom,
    unable to find his own cap among forty identical ones. The last part, a page long, is on the barracks staircase at
    sunrise: she is scrubbing downwards, and he retreats before her brush, stair by stair, until he is outside.
  - >-
    In the first act a lift breaks down with a judge and a cleaner inside. They drink from her flask, and she takes down
    his letter of resignation on the reverse of her shift sheet. When power is restored he would like it back, but it is
    now round her sandwich. The second act shows his farewell dinner wholly from the kitchen side, bits of oratory
    blowing in each time the door swings, while the waiters hand the wrapper along. The third lasts only minutes. At
    daybreak she is washing down the steps of the court, starting at the top, and he, still in his dinner jacket, shifts
    down a step each time the water reaches him, ending up on the pavement.

- source: >-
    They divided the flat on a Sunday, with a roll of green stickers for her and orange for him. The living room went
    quickly. In the kitchen they both reached for the colander, and both let go, and it rolled under the table, and they
    left it there. In the bedroom Tess stickered the mattress and Owen the frame, and they lay down on it in their coats
    to discuss how that would work, and fell asleep. The doorbell woke them in the dark. It was a man with a pizza for
    the flat upstairs; they paid for it and ate it in the empty bath, one at each end, because the chairs were already
    in the van. Afterwards Owen carried the last box down, and she watched from the window as he tried three times to
    reverse out. When he had gone she went to brush her teeth, and in the mirror she saw an orange sticker on her
    shoulder. She left it on and put her pyjama top over it.
  targets:
  - >-
    Tess and Owen ran the tombola at the school fair on Sunday, with green tickets for prizes and orange for nothing. It
    was slow until the rain drove everybody into the hall. A man with a pizza won a colander and wanted to exchange it;
    a small girl won a bottle of whisky, and had to be bought off with a mirror and a toothbrush. At three the head
    teacher was put in a bath of custard for the roof fund, in his pyjamas, and made a speech from it. Then the bouncy
    castle got loose. Owen went after it across the playing field in the caretaker's van, with Tess leaning out of the
    window giving directions, and they cornered it against the allotments and threw themselves on it like a mattress
    until it died. They counted the takings in the dark, in the school kitchen, in their wet coats. It came to two
    hundred and six pounds and a foreign coin, and they rang the doorbell of the treasurer's flat and handed it over in
    a box.
  - >-
    Owen's van came at eight, and he had brought his brother, so that nothing could be said. Tess had done the dividing
    already, alone, and typed a list. She stood on the landing and ticked things off as they went by. There was one bad
    moment over a lamp, which the brother settled by dropping it. By ten the flat was half bare and the van had gone,
    and she had not watched it go. She met her mother for lunch in a department store and was told that she had never
    liked him. In the afternoon she and Owen had to see each other again after all, at the solicitor's, where they sat
    side by side and signed wherever there was a sticker. "Did you take the colander?" she asked in the lift. He said he
    had never knowingly owned a colander. That evening she went out dancing with people from work, came home at two, and
    walked hard into the place where the sofa had not been before.
  - >-
    The brothers split their father's workshop with two sticks of chalk, white for Anders and blue for Nils. The timber
    store took no time. At the bench they both put a hand on the same spokeshave, and both drew back, and it fell among
    the shavings, where they let it lie. In the loft Anders chalked the hull of the unfinished boat and Nils the mast,
    and they climbed into her to argue it out and dozed off on the boards. They were woken by smoke. The stove had
    caught the wall, and for an hour they ran to and from the fjord with buckets, while neighbours arrived in
    nightshirts and formed a chain. They saved about a third. Next day an insurance assessor picked through the ashes
    with a pencil, asking what had belonged to whom, and neither could tell him. On Sunday they stood in the churchyard
    and informed their father, taking turns. Then they walked down to the sawmill together and asked the price of forty
    planks.
  - >-
    When the double act broke up, they went through the theatre store with luggage labels, red for Bunny and buff for
    Max. The scenery was soon done. At the props shelf both grabbed the rubber chicken, both let go, and it dropped
    behind a skip and stayed there. Bunny labelled the front of the pantomime horse and Max the back, and they got into
    it to talk the problem over and nodded off. It was night when the stage doorkeeper woke them, wanting to lock up.
    They went round to the pub and stood at the bar with a crowd of stagehands, and were made to do the old routine once
    more, badly. Afterwards Max loaded the last hamper, and Bunny watched from the fire escape while he stalled the car
    three times getting out of the alley. Back in the dressing room, taking off his collar, Bunny saw in the glass that
    there was a buff label tied to his braces. He left it where it was and put his coat on over it.
  - >-
    De twee oude zusters verdeelden het pension op een dinsdag, met rode draadjes wol voor Cato en blauwe voor Mien. De
    salon was zo gebeurd. In de provisiekamer grepen ze tegelijk naar de puddingvorm en lieten tegelijk los; hij rolde
    onder de kast en daar bleef hij. Op zolder bond Cato een draadje aan de kussens van de canapé en Mien aan het
    onderstel, en met hun hoed op gingen ze erop zitten om te bespreken hoe dat moest, en dutten in. Het was donker toen
    de klopper hen wekte. Een bakkersjongen had een taart voor de buren; ze rekenden af en aten hem op in de lege
    linnenkast, tegenover elkaar, want de stoelen stonden al op de kar. Daarna droeg Mien de laatste mand naar buiten,
    en Cato zag door het raam hoe ze drie pogingen nodig had om het paard te keren. Toen ze later haar haar losmaakte,
    ontdekte ze in de spiegel een blauw draadje aan haar knot. Ze liet het zitten en zette haar slaapmuts eroverheen.

- source: >-
    At the top of the pass Sergeant Imbert made the prisoner get down from the mule, and they changed places, as they
    had every hour since dawn. At the shrine they ate: Imbert cut the sausage and the prisoner, being handcuffed, chose.
    Going down through the pines it began to snow, and the prisoner started a song, and Imbert told him to be quiet and
    then corrected the words. They were still at it when the lamps of the town appeared. Outside the prison gate Imbert
    brushed the snow from the man's shoulders and straightened his collar before he rang. A warder signed for one
    prisoner, undamaged. Imbert started back at once, in the dark, and after an hour he got down and walked beside the
    empty mule.
  targets:
  - >-
    The auction was nearly over when Mrs Okafor raised her catalogue to swat a fly and bought a harmonium. She explained
    this to the porter, and then to the cashier, who were both sympathetic. It was delivered on Thursday while she was
    in the bath. She came down in a towel to find it filling the hall, so that she had to go out of the back door and
    round by the street to reach her own sitting room. That evening her grandson crawled underneath with a torch and
    reported a nest, disused. He worked the pedals with his hands while she pressed a key. The note was so like her late
    husband clearing his throat that she said, "Yes, dear?" and the boy laughed until he hit his head.
  - >-
    Deputy Crane collected her prisoner from the county jail at six, with a long argument over the paperwork, and
    chained him to the armrest of the night train. He slept. She did not, and walked up and down the corridor looking in
    at other people's families. At the junction they had forty minutes, and she took him to the station diner, where he
    ordered the most expensive thing and told the waitress they were on their honeymoon. In the washroom he tried the
    window and stuck at the hips. She pulled him back by the belt without comment. They did the last stretch in a hired
    car, not speaking, with the ball game on, and two marshals were waiting in the courthouse garage and had him out
    before she had set the brake.
  - >-
    On the causeway Nurse Brody and the old man she was taking to the asylum swapped places on the bicycle, as they had
    at each milestone. They lunched by a pump, she dividing the pie and he, with his bandaged hands, pointing to the
    half he wanted. When the rain came he struck up a hymn, and she hushed him and then put him right about the second
    verse. They sheltered at a farm where a wedding was going on. He was taken for somebody's uncle and put at the top
    table, and she lost him in the dancing. At midnight she found him in the dairy, being taught to smoke by the
    bridesmaids. She borrowed the farmer's telephone and told the asylum that the road was flooded.
  - >-
    At the crest of each dune the bounty hunter and her captive traded turns on the camel, as they had since sunrise.
    They ate beside a dry well, where she split the flatbread and he, with his wrists tied, picked his piece. On the
    descent the sand began to blow, and he launched into a ballad; she ordered him to stop, and then supplied the line
    he had got wrong. They were still disputing it when the fort's fires came in sight. At the gate she beat the dust
    from his coat and set his turban straight, then knocked. The clerk refused to take delivery after hours. So they
    made camp against the wall, and played knucklebones for the reward until it was light.
  - >-
    On the summit Sergeant Imbert had the prisoner dismount and climbed on the mule himself, the hourly exchange they
    had kept up since daybreak. They stopped to eat by the shrine, the sergeant slicing the sausage and the man in
    handcuffs taking his pick. Snow set in as they descended through the pinewood. The prisoner began singing; Imbert
    ordered silence, then told him he had the verse wrong, and the dispute lasted until they saw the town lights. At the
    door of the jail he dusted the flakes off his charge and tidied his collar, and only then pulled the bell. The
    warder gave a receipt for one man in good condition. Imbert turned straight round into the night, and when an hour
    was up he dismounted and let the mule go riderless.

- source: >-
    The call came while Bashir was icing a cake, and he finished the rose before he answered. In the taxi he found he
    was still holding the piping bag. At the maternity ward a nurse pointed him left and he went right, into a room
    where a strange woman put a strange baby in his arms; he admired it for a full minute before either of them
    realised. In the right room his daughter was asleep and the cot was empty. He stood quite still. Then a flush
    sounded, and his son-in-law backed out of the bathroom with the child on his shoulder. Bashir had no hand free to
    take her. He looked about, piped a small rose on the lid of the water jug, and put the bag down.
  targets:
  - >-
    Bashir's daughter was learning to drive in his old taxi, with a wedding cake on the back seat. "Left," he said, and
    she went right. They crept round the hospital car park eleven times while a nurse on her break kept score. On the
    ring road she reached thirty and he prayed aloud. At the hotel they carried the tiers in through the kitchens, and
    he assembled them on a stepladder, with his son-in-law holding the legs, while a strange woman tuned a harp and a
    baby slept in its case. One rose had been crushed; he turned that side to the wall. Afterwards they sat on the
    loading dock sharing a jug of water, and she asked if she could drive home. He said it was a lovely evening for a
    walk.
  - >-
    Bashir had been in the maternity waiting room since noon, with his son-in-law, who had been sent out for fainting.
    They did a jigsaw with no sky. Every hour Bashir went down to the car park to feed the meter and ring the bakery,
    and every hour the boy there told him that the cakes were fine. Towards four in the morning a nurse put her head in
    and said, "A girl," and both men shook hands with a porter. They were taken along in paper gowns. His daughter was
    sitting up eating toast, and she handed the baby over at once, like a parcel she had been minding. He whispered the
    call to prayer in its ear. Then he took a taxi straight to work, and lit the ovens.
  - >-
    Word reached Signora Pace while she was pinning a hem, and she finished the row before she looked up. On the
    vaporetto she discovered the pincushion still on her wrist and the shears in her fist. At the undertaker's she was
    directed upstairs and went down, and wept for some minutes over a stranger, with his family, before anyone spoke.
    They were very nice about it. They insisted that she come to the lunch, and she was rowed to a restaurant on the
    Giudecca and seated beside the widower's brother, a retired pilot. He showed her with knives and forks how to bring
    a tanker into the lagoon. It was dusk when she got home. She sat down at the machine without lighting the lamp and
    began a letter of apology to her cousin.
  - >-
    The message came while Gudrun was shoeing a horse, and she drove the last nail before she read it. On the bus she
    noticed she had brought the hammer. At the barracks gate the sentry said second hut and she took the third, where a
    bandaged soldier called her Mother and she stroked his hand for some time before they both saw the mistake. In the
    second hut her son's bed was stripped. She did not move. Then a door banged, and he came in backwards from the yard
    on crutches, with a mug of tea in his teeth. She let the hammer fall on the floor and shouted at him for five
    minutes about not writing, until the orderly came and asked her to wait outside.
  - >-
    Old Tiernan was painting a shop sign when the boy ran up with the news, and he completed the letter S before turning
    round. Halfway there, on the back of a coal cart, he saw that the brush was still in his fist. The harbourmaster
    told him the north quay and he made for the south, where an unknown emigrant fell on his neck, and he patted her a
    good while until they got a look at each other. On the north quay stood his wife's trunk with nobody beside it. He
    stopped dead. Then a bolt rattled, and she came backwards out of the customs shed, hauling their little son. Tiernan
    could not pick the lad up, with the brush. He cast around, put a small gold S on a bollard, and laid it aside.
