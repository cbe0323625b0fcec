# Model-written and model-labelled pairs that the embedded judge is fitted on, and no part of the validation set.
# Each family has one source, and five targets from clearly different to near-identical.

- source: >-
    A village baker borrows money from his brother to buy a second oven, and secretly pledges their mother's house as
    security. The harvest fails, flour triples in price, and he begins cutting his loaves with chalk. When the
    schoolmaster's daughter falls ill, he lets the miller take the blame. The miller is jailed and the mill closes, so
    that now there is no flour at all. The brother comes to collect, discovers the pledge and the sacks of chalk on the
    same night, and offers silence in exchange for the bakery. The baker almost signs. Then he sees his mother carrying
    his bread to the miller's hungry children, knocks it from their hands, and has to explain why. He goes to prison;
    the miller, freed, runs the ovens and pays the mother's debt.
  targets:
  - >-
    The village baker rose early on the day of the regatta, meaning to watch his brother row. Fog lay on the river, and
    the race was put off hour after hour. The schoolmaster organised a singing contest to pass the time, which the
    miller won with a song nobody knew. Their mother fell asleep in the judges' tent and was mistaken for the mayor's
    wife. Toward evening the fog lifted, but by then the crews had eaten so much that no one cared to row. They floated
    down to the weir together with lanterns, and agreed that it had been the best regatta in years. The cup was put back
    in its cupboard until the next summer.
  - >-
    A young architect wins the commission for a footbridge by promising a price she cannot meet. She works nights,
    quarrels with her partner and approves a cheaper cable. At the opening the bridge sways so badly that it is closed
    within the hour. Nobody is hurt, but the newspapers make her a joke, and she leaves for the coast to draw garages.
    Years later an engineer writes to say that he has been studying the sway and has learned something new from it. She
    answers, they meet, and together they design the dampers that let the bridge reopen. She crosses it alone one
    morning, and admits to herself at last that she had been wrong.
  - >-
    A pharmacist, deep in debt after enlarging his shop, starts diluting his medicines. A child gets worse instead of
    better, and he allows suspicion to fall on the new doctor, who is struck off. There the matter rests for ten
    prosperous years. He becomes mayor and builds a bandstand. Then a travelling inspector, stranded by snow, amuses
    himself by reading old ledgers and notices that more was sold than was ever bought. The pharmacist tries flattery,
    then dinner, then a bribe. Finally he flees over the pass by night, and is found half frozen by the very doctor he
    ruined, now a shepherd, who nurses him and never says whether he has recognised him.
  - >-
    To buy a second boat, a fisherman takes a loan from his cousin and quietly mortgages his father's cottage. The
    shoals vanish, and he starts selling spoiled fish freshened with dye. The priest's nephew is poisoned, and the
    fisherman lets the ice merchant be accused. With the merchant in jail the ice house shuts, and nobody can keep a
    catch. The cousin arrives for his money, finds the dye, and demands both boats as the price of keeping quiet. The
    fisherman agrees. A week later he sees his father serving that fish to the merchant's family, overturns the table
    and confesses. He is sentenced, and the cousin is left with two boats and no crew.
  - >-
    Needing another kiln, a potter gets a loan from her sister, and without telling anyone puts up their father's farm
    as a guarantee. After a bad season glaze costs three times as much, so she starts mixing in lead. The teacher's son
    sickens, and she allows the clay digger to be blamed. He is locked up and his pit shuts, leaving her without any
    clay. Her sister, calling in the loan, uncovers the guarantee and the lead in one evening, and promises to say
    nothing if she is given the pottery. The potter is about to agree when she sees her father bringing soup in her
    bowls to the digger's starving children. She dashes them to the floor and must say why. She is imprisoned, and the
    released digger works the kilns and clears the father's debt.

- source: >-
    Ilse, a court interpreter, realises in the middle of a trial that the accused smuggler is the man who carried her
    over the border as a child. She softens one answer to save him. The prosecutor, delighted by a contradiction that
    her change has created, charges him with murder instead. To undo it she mistranslates again, and again, until the
    record describes a man who does not exist. A student in the gallery who speaks the language notices and writes to
    the judge. On the last day Ilse is made to translate that letter aloud herself. She renders it perfectly. A mistrial
    is declared and the smuggler goes free, but on the courthouse steps he tells her that he never carried any child,
    and that he did commit the murder.
  targets:
  - >-
    Ilse, a court interpreter, takes a week's leave to clear out her late aunt's flat. She finds forty years of
    crossword puzzles, all finished but for one clue each. A neighbour brings soup and stays to help. They sort the
    linen, argue pleasantly about the piano and carry boxes down five flights. On Thursday it snows and the van does not
    come. They spend the day on the missing clues and solve about half. When the flat is empty Ilse finds she has no
    wish to give back the key, and she asks the landlord what the rent would be. He names a sum, and she goes out to
    measure the windows for curtains.
  - >-
    A night nurse recognises a new patient as the teacher who once paid for her schooling. He has no insurance, so she
    hides him in an unused ward and treats him with what she can spare. The other nurses find out one by one, and each
    joins in. Soon the secret ward has six beds and a waiting list. The director, touring the building with a donor,
    opens the wrong door. Thinking quickly, he presents it as his own new charity wing, and the donor writes a cheque.
    The teacher recovers and corrects the spelling on the plaque. The nurse is reprimanded and promoted in the same
    letter.
  - >-
    A police sketch artist realises that the thief a witness is describing is the woman who once pulled him from a
    river. He alters the drawing slightly to protect her. The new face resembles a local dentist, who is arrested, and
    the artist's attempts to put things right only make the case stronger. Desperate, he tracks down the woman and begs
    her to surrender. She proposes instead that they break the dentist out. The escape goes wrong in every particular,
    but during it the real loot turns up in the police chief's car. All three end up running a hotel abroad, where the
    dentist still refuses to sit for a portrait.
  - >-
    An army radio clerk discovers during an inquiry that the accused deserter is the soldier who once dragged him from a
    fire. He alters one line of a transcript to help him. The change creates an inconsistency, and the colonel raises
    the charge to treason. The clerk forges another line to repair it, then another, until the file tells a wholly
    invented story. A typist notices and reports him. At the final hearing he is ordered to read her report aloud, and
    does so without changing a word. The case collapses and the deserter is released. They never speak, and the clerk
    serves two years, content that his debt is paid.
  - >-
    Halfway through a hearing, a sign-language translator named Rafi sees that the woman charged with theft is the one
    who rescued him from a flood when he was small. He tones down one reply to protect her. That produces an
    inconsistency, on which the gleeful prosecutor raises the charge to homicide. Trying to repair it, he falsifies more
    and more, till the transcript portrays an imaginary person. A spectator who knows the signs catches on and sends the
    judge a note. At the final session Rafi himself has to interpret the note, and does it flawlessly. The trial is
    voided and she is released, but outside the court she informs him that she never rescued any boy, and that she
    really was the killer.

- source: >-
    Dunphy watered the milk for three years before the county sent an inspector. Warned by the postman, he swapped his
    churns in the night for those of his honest neighbour, Mrs Tace, and went to bed content. But Mrs Tace's cows had
    been in the wild garlic, and the inspector, gagging, condemned the whole of Dunphy's herd as diseased. "That's not
    my milk!" Dunphy shouted. "Then whose is it?" To save the cows from slaughter he had to confess to the swap, and
    then to the reason for it. Meanwhile the watered churns had been found at Mrs Tace's gate. She agreed not to sue
    him, at the price of his lower meadow, where no garlic grew.
  targets:
  - >-
    Dunphy had sold milk for three years when the county sent an inspector, and the inspector turned out to be the boy
    he had shared a desk with at school. They sat on the churns until night, going over the dead. "And the girl with the
    plaits?" "She's Mrs Tace now. My neighbour. Widowed." The inspector went very quiet. All that summer he found
    reasons to look over the herd, and each time got as far as her gate and turned back through the wild garlic. In
    September the postman brought word that he had been transferred to the coast. Mrs Tace, bringing her cows up from
    the lower meadow, asked Dunphy whatever had become of that man with the hat.
  - >-
    Dunphy had been giving short measure at the dairy for years, and when the county announced an inspector he resolved
    to charm the man. He met the train, carried the stranger's bag, fed him goose for three days and lent him the best
    bed. "You're too good," the stranger kept saying. On the fourth day he produced a case of samples and asked whether
    Dunphy had ever considered a cream separator. The real inspector had been lodging all the while with Mrs Tace, and
    had bought a pint at Dunphy's hatch every morning and weighed it. The fine came to eleven pounds. The postman said
    the goose had been the only full measure ever to leave that farm.
  - >-
    For years Orsolya had stretched her paprika with brick dust. When a porter whispered that the market examiner was
    coming, she crept in after dark and exchanged her sacks for those of blameless old Benedek in the next stall. It
    worked perfectly. The examiner praised her goods and marched Benedek off to the cells. Then Benedek's granddaughter,
    having nobody else, turned up at Orsolya's door with a bundle. "Only until they let him out," she said. Orsolya fed
    her all winter, taught her sums, and heard her cry through the wall. In March she sold the stall, bribed the jailer
    with the proceeds, and put the pair of them on a barge. They blessed her. They never found out.
  - >-
    Kwabena had been thinning his fuel with kerosene for ages when a taxi driver tipped him off about the standards
    officer. After midnight he switched his drums with those of Auntie Efua, who had never cheated anybody. Unluckily
    she had just taken delivery of a dyed batch meant for the navy, and the officer, seeing the colour, ordered
    Kwabena's whole station seized as a depot for stolen goods. "Those drums aren't mine!" To keep the station he had to
    explain how he had come by them, and why. Efua would hear of no settlement. She took him to court, watched him get
    six months, and painted the date of his release on her signboard as a warning to motorists.
  - >-
    The vintner Crispus had long been cutting his wine, so when a slave brought word that the aedile would be sampling,
    he spent the dark hours trading his jars for those of the upright widow next door. He slept well. He did not know
    that she had been steeping wormwood in hers. The aedile spat, declared the stock poisoned and ordered every vine
    Crispus owned torn up. "But it isn't my wine!" Nothing would spare the vineyard except telling what he had done, and
    what he had done it to hide. The widow, in whose shop the thin stuff had by now been discovered, offered to stay out
    of the courts. All she wanted was his south terrace, and she got it.

- source: >-
    The relief ship was nine days out when Commander Ilunga found that the station's oxygen was falling faster than six
    people could breathe it. She suspected Petrakis, who had been reprimanded for running private experiments, and
    confined him to his cabin. The loss continued. So she scattered flour from the galley across the deck of the storage
    ring, and in the morning there were footprints in it, very small ones. They led to a water tank, and in the tank was
    a girl of seven, smuggled up from the flooded coast by her father, the station's doctor. "You let me lock up an
    innocent man," Ilunga said. The doctor said he would have let her lock up five. There was not enough air for seven,
    and he offered to walk out of the lock. It was Petrakis, released, who objected. His forbidden experiment had been a
    drug for slowing the metabolism of mice, and he thought he could guess at the dose for a man. The doctor took it,
    and lay cold and barely breathing for a week while his daughter read to him. When the ship docked he woke, with no
    feeling in his left hand. Ilunga wrote in the log that a valve had been faulty, and entered the child on the
    manifest as having arrived with the relief.
  targets:
  - >-
    Nobody in the Harcastle brass band wanted to play the new piece, least of all Gwen, who had been given the solo. It
    had been written by the conductor's nephew and was called Erosion. They rehearsed it all spring in the Scout hut,
    under protest, and the basses took to bringing sandwiches for the forty bars in which they had nothing to do. In May
    the nephew came up from college to listen. He was nineteen, with a cold, and he sat through it with such a look of
    astonished joy that the band was ashamed. "I've never heard it outside my head," he told Gwen. After that she
    practised in the car at lunchtimes, with the windows up. She began to notice the tune, which was there after all, a
    long way down, and she caught herself humming it at the sink. At the regional contest they were drawn to play last,
    when the hall was half empty and the adjudicator wanted his tea. They came eleventh of twelve. On the coach home
    somebody started the opening figure, for a joke, and the others came in one by one, singing their parts, and they
    got through the whole thing before the motorway services. The nephew went into insurance. They still play it every
    Christmas, and the audience still goes to the bar.
  - >-
    With the supply shuttle two weeks away, a stone the size of a pea went through the habitat's main tank and took half
    the air with it. Director Saarinen did the arithmetic in front of everyone: five people, and enough for four. Nobody
    volunteered. Instead the geologist remembered the old lander, abandoned forty kilometres off by the first
    expedition, which might still have something in its bottles. Two of them set out in the rover. It threw a track at
    the rim of the crater and they went on by foot, dragging a sledge, arguing about a football match to keep each other
    awake. The lander's bottles were empty. But it had been standing for thirty years in permanent shadow, and its legs
    were sunk to the knee in ice. "Can we breathe that?" the engineer asked. "If we can get it home and run a current
    through it." They hacked out two hundred kilos and hauled it back, meeting the others halfway, for Saarinen had
    broken her own rule and come looking. They gutted the greenhouse lamps to build the cell. The tomatoes died and the
    people did not. When the shuttle came, its pilot found them all asleep in the one warm room, and the company,
    learning of the ice, doubled the size of the base.
  - >-
    The barque was a fortnight from any port when Captain Rourke saw that the water was going down faster than her crew
    could drink it. She blamed the sailmaker, who had been caught once with a private still, and had him put in irons.
    The casks went on emptying. That night she dusted the orlop deck with ash from the cook's stove, and by dawn there
    were bare footprints in it, leading to the cable tier. There she found an old man in the rags of a good coat. No one
    had helped him aboard. He was, he said, the deposed governor of the island they had just left, and there were ten
    thousand dollars on his head. By noon the whole ship knew. The mate wanted to put about and claim the money; Rourke
    refused, and the mate broke open the arms chest. For two days she held the stern cabin with the governor and the
    boy, while the ship ran back the way it had come. Then the mutineers, who had no navigator, put her on a reef. Most
    of them drowned in the longboat. Rourke floated the old man ashore on a hatch cover, in a neutral country, where he
    promised her an admiral's commission and borrowed her last shilling. She never heard from him again.
  - >-
    The pass would not open for three weeks, and the abbess saw that the barley was dwindling faster than twelve nuns
    could eat it. She accused Sister Pema, who had been in disgrace before for gathering strange roots, and shut her in
    her cell. Still the bin sank. So she sifted ash over the granary floor, and at dawn it showed the prints of tiny
    feet. They ended at the great prayer drum. Inside crouched a boy of five, whom the cook had carried up from the
    burned village in a basket, being his mother. "You stood by while I punished Pema," said the abbess. "I would
    again," said the cook. The grain could not stretch to thirteen, and the cook said she would go out into the snow.
    Pema, set free, would not hear of it. Those roots she had been scolded for could be eaten if they were boiled three
    times, and she had a chestful under her bed. The cook lived on them and gave the boy her share of the barley. But
    they had not been boiled enough, or there were too many, and she died two days before the first traders came over.
    The abbess wrote to her superiors that rats had been in the granary, and that the boy had come up with the caravan.
  - >-
    Nine days remained until the relief vessel came, and Commander Ilunga realised the air was being used up too quickly
    for a crew of six. Her suspicion fell on Petrakis, already in trouble over unauthorised research, and she shut him
    in his quarters. It made no difference. She then spread galley flour on the floor of the storage ring, and next day
    it showed a trail of tiny feet, ending at a water tank. Inside was a seven-year-old, whom the station doctor had
    secretly brought up from the drowned coast because she was his daughter. "You watched me imprison a man who'd done
    nothing," said Ilunga. He answered that he would have watched her imprison them all. Since the oxygen would not last
    for seven, he volunteered to step outside. But Petrakis, now free, spoke against it. The research he had been
    punished for was a compound that slowed the bodies of mice, and he believed he could scale it up. The doctor
    swallowed it and spent a week chilled and hardly breathing, the girl reading aloud at his side. He came round as the
    ship arrived, his left hand permanently numb. In her report Ilunga blamed a defective valve, and she listed the
    child among the passengers who had come with the relief.

- source: >-
    Toen oom Wessel stierf, liet hij het huis na aan degene die een jaar lang zijn papegaai zou verzorgen. Nicht
    Trijntje, die schulden had, nam het beest mee en haatte het vanaf de eerste dag. In de elfde maand liet ze een raam
    openstaan en de vogel verdween. In paniek kocht ze in Antwerpen een andere, die er sprekend op leek. Maar bij de
    notaris begon het dier in plat Vlaams te vloeken, en het huis ging naar haar broer. Die avond zat de echte papegaai
    op haar vensterbank. Ze liet hem binnen, al leverde het niets meer op. 'Onder de derde tree,' zei hij, voor het
    eerst, met de stem van oom Wessel. Ze ging kijken voordat haar broer de sleutel kreeg, en vond er het spaargeld van
    veertig jaar.
  targets:
  - >-
    Toen oom Wessel tachtig werd, wilde hij nog één keer naar Antwerpen, en de papegaai moest mee. Nicht Trijntje reed,
    omdat haar broer bij de notaris werkte en geen vrij kon krijgen. Bij Breda begon het te regenen en kreeg de auto
    pech. Ze wachtten vier uur in een wegrestaurant, met de kooi op de vensterbank, en Wessel vertelde over het huis
    waar hij geboren was en over de veertig jaar dat hij gevaren had. 'Zullen we nog?' vroeg Trijntje, toen de monteur
    haar de sleutel teruggaf. Hij schudde zijn hoofd. Hij had de stad nu zo goed voor zich, zei hij, dat die alleen maar
    kon tegenvallen. Die avond droeg ze de vogel tree voor tree naar boven, en de oude man floot er zachtjes achteraan.
  - >-
    Oom Wessel liet zijn huis na aan het familielid dat er een heel jaar zou wonen zonder één nacht weg te blijven.
    Nicht Trijntje en haar broer trokken er allebei in, met de papegaai als enige getuige. Maandenlang probeerden ze
    elkaar de deur uit te krijgen. Zij stuurde hem een valse uitnodiging uit Antwerpen, hij liet de waterleiding
    afsluiten. In de elfde maand kreeg hij een blindedarmontsteking. Ze stond een volle minuut met de telefoon in haar
    hand, reed hem toen zelf naar het ziekenhuis en bleef tot de ochtend naast zijn bed zitten. 'Dan hebt u beiden
    verloren,' zei de notaris. Het huis ging naar de kerk. Ze huren nu samen een bovenwoning en maken elke dag ruzie
    over de afwas.
  - >-
    Mevrouw Soedarmo vermaakte haar winkel aan wie twee jaar voor haar kat zou zorgen. Haar buurjongen Ramon, die
    dringend geld nodig had, meldde zich. Vlak voor het einde van de termijn vergat hij de balkondeur, en weg was de
    kat. Hij liep alle asiels af tot hij een dubbelganger had gevonden. De executeur keek nauwelijks op en tekende. Maar
    het meisje van het asiel had de rouwadvertentie gelezen en kon rekenen. 'De helft,' zei ze, 'of ik ga bellen.' Zo
    kreeg hij een compagnon. Ze bleek verstand van inkopen te hebben, de zaak bloeide, en na vijf jaar vroeg hij haar
    ten huwelijk, vooral omdat echtgenoten niet tegen elkaar hoeven te getuigen. Van de eerste kat is nooit meer iets
    vernomen.
  - >-
    De oude baron bepaalde dat zijn landgoed zou gaan naar wie tot de volgende oogst zijn jachthond onderhield.
    Luitenant Ferrand, berooid door het kaartspel, nam het dier met tegenzin in huis. Kort voor de oogst liet hij het
    hek open en de hond ging ervandoor. Van een stroper kocht hij er een met precies dezelfde vlekken. Ten overstaan van
    de rechter stal die echter een patrijs van tafel, wat de oude nooit gedaan zou hebben, en het landgoed verviel aan
    een neef. Diezelfde nacht krabde de echte hond aan zijn deur. 'Nu kom je,' zei Ferrand, en deed toch maar open.
    Rijker werd hij er niet van. Ze deelden nog zes jaar een zolderkamer, en hij heeft geen kaart meer aangeraakt.
  - >-
    Volgens het testament van de ertshandelaar kreeg degene die zijn aftandse huisrobot een omloop lang draaiende hield
    de hele maanvilla. Stiefzoon Joeri, achtervolgd door schuldeisers, sleepte het ding mee en ergerde zich er dagelijks
    aan. Met nog enkele weken te gaan vergat hij de sluis te vergrendelen, en de robot wandelde weg. Radeloos haalde hij
    bij een sloper hetzelfde model. Tijdens de keuring begroette dat iedereen in het Koreaans, zodat de villa aan zijn
    zuster toeviel. Een paar uur later stond de oude machine bestoft voor zijn deur. Hij had er niets meer aan, maar
    legde hem toch aan de lader. 'Achter het luchtfilter,' sprak de robot opeens, met de stem van de overledene. Joeri
    was er eerder dan zijn zuster, en trof er een leven lang opgepot platina aan.

- source: >-
    A court interpreter, Nasrin Daveau, recognises the defendant in a fraud trial as the smuggler who abandoned her
    family in the mountains twenty years before. She says nothing and begins to shade his testimony, making him sound
    evasive. He is heading for conviction when his teenage son, who speaks both languages, notices from the gallery and
    confronts her in the car park. He will keep quiet if she renders the last day faithfully. She does, and so has to
    speak, in the first person, the defendant's account of the night he left a family in the snow in order to lead a
    patrol away from them. She reports herself to the judge. A retrial is ordered, and she loses her licence.
  targets:
  - >-
    Two brothers inherit a failing ski lift in a valley where it no longer snows. The elder wants to sell the steel for
    scrap; the younger borrows against his house to reopen it in summer for cyclists. The first season brings eleven
    customers. Then a rare vulture nests on the seventh pylon, and the authorities forbid the lift to run at all. Ruin
    seems certain until birdwatchers begin arriving by the coachload, all wanting lunch. The elder brother, who has
    always secretly wished to cook, turns the ticket office into a restaurant. By the time the chick fledges the debts
    are paid, and the younger brother, bored by success, leaves to buy a derelict ferry in Greece.
  - >-
    A night nurse, Ines Carvalho, discovers that her new patient is the landlord who evicted her mother and ruined her
    childhood. He does not know her. She resolves to make him pay and sets about winning his trust, so that he will sign
    over the building. It takes a year of card games and small kindnesses. His nieces hire a detective, whom she
    outwits, and try to have him declared incompetent, which she prevents by coaching him for the examination. He signs
    a week before his death. Ines moves into the flat she grew up in and finds it much smaller than she remembered.
    Needing money for the roof, she raises the rents, and in the last chapter serves her first eviction notice.
  - >-
    A sign-language interpreter, Colm Feeney, is booked for a parole hearing and recognises the prisoner as the driver
    who killed his sister. He conceals the connection and tilts the man's answers, so that remorse comes out as
    self-pity. The prisoner's wife, who signs, sees what he is doing and corners him in the corridor. But she has no
    wish to stop him: she is afraid of her husband and wants him kept inside. Parole is refused, and the two
    conspirators become lovers. Three years later the man is released anyway, having read the transcript and understood
    everything. He hunts them to a caravan on the coast, where the wife shoots him. Colm takes the blame and goes to the
    same prison.
  - >-
    A stenographer turned translator at a military tribunal, Vera Halasz, realises that the accused is the guard who
    took her brother from their cell. She keeps this to herself and slants his answers until he seems a liar. A guilty
    verdict looks certain when a bilingual reporter catches the distortions and stops her on the stairs, promising
    silence if she gives the closing statement honestly. She agrees, and hears herself saying, as "I", that the guard
    took a boy from a cell one night in order to hide him from a firing squad. Shaken, she nevertheless tells no one
    what she has done. The guard is acquitted on the strength of the statement, and she keeps her post and starts
    searching for her brother.
  - >-
    In a goblin kingdom, the royal go-between Tikk is ordered to voice a captured human accused of coining, and knows
    him at once for the ferryman who long ago marooned Tikk's clan on a sandbank. Hiding this, he twists each reply to
    sound shifty. The axe is all but sharpened when the captive's daughter, who has picked up Goblin, waylays him behind
    the hall: one day of true speech, and she will not denounce him. Tikk complies, and must therefore declare with his
    own mouth, as though it were his own memory, how the ferryman once left some goblins on a sandbank so as to draw the
    hunters downriver. Tikk confesses to the king. The case is heard afresh, and he is stripped of his office.

- source: >-
    They hanged Eli Strother on a Friday, and the only one who wept was the sheriff. To see why, you must go back to the
    drought, when the two of them robbed the Pecos stage together and Eli took a ball in the hip. Boyd Lassiter left him
    for dead, rode north with the box, and bought himself a good name. Twelve years later a lame drifter was brought in
    for shooting a card sharp. They knew each other through the bars. "I could tell them," Eli said. Boyd left the cell
    unlocked that night, with a horse behind the jail. But Eli had seen the girl who brought the suppers, and knew her
    for his own daughter, whom Boyd had raised. If he ran, they would ask who had let him, and she would lose the only
    father she had. In the morning Boyd found him sitting on the cot with the door wide open, asking what was for
    breakfast.
  targets:
  - >-
    They opened the Pecos bridge on a Friday, and Sheriff Boyd Lassiter made the speech. It had taken twelve years.
    First the drought had dried the river, so that nobody could see the need; then the money had been voted and spent on
    a jail. At last a lame drifter named Eli Strother, who had been a carpenter in the army, offered to do it for his
    suppers and a cot. "I could have it up by fall," Eli said. He took on Boyd's daughter to hold the chain, found she
    had a head for figures, and let her work out the last span herself. On the morning of the opening no horse would set
    foot on the planks. The stage stood waiting, the band ran out of tunes, and finally the girl walked over backwards
    with a box of sugar, and the whole team followed her. She went north that winter to study engineering, and Eli moved
    on to the next river.
  - >-
    Boyd Lassiter had been sheriff twelve years when Eli Strother got down from the Pecos stage and called him by his
    old name. They had ridden together once, and there was still paper out on both of them. "I could tell them," Eli
    said. "Or you could be fishing on Friday, when the mine payroll comes in." Boyd agreed. He lay awake two nights, and
    on the third he stood up in church and told the town himself who he had been. Nobody spoke. Then the banker asked
    what time on Friday. When Eli and his four men walked into the bank they found thirty citizens behind the counter
    with shotguns, and gave up without a shot. Boyd laid his badge on the desk and waited for the marshal. The marshal
    read the old warrant, remarked that the description did not fit a man so fat, and lit his cigar with it. Boyd's
    daughter pinned the badge back on.
  - >-
    In their twenties Marchetti and Dov had cracked a jeweller's safe in Trieste, and when Dov fell through the skylight
    Marchetti took the stones and ran. The stones paid for law school. He was an examining magistrate, with a villa, on
    the day a limping vagrant was brought before him for a stabbing. They recognised each other at once. "What a lot I
    could say," Dov murmured. That evening Marchetti arranged for the van door to be left unlatched and a car to be
    waiting. Dov took it gladly. He was in Marseille by Sunday, and on Monday he sent his first demand for money. The
    demands came monthly for six years. Marchetti sold the villa, then began selling verdicts, and was arrested at last
    over a trifling matter of a building permit. In prison he received a postcard of the sea. Dov wrote that he was
    sorry to hear the news, and asked who would be handling the payments now.
  - >-
    Old Harbourmaster Quill resigned the day they shot the pirate, and no one could think why. The reason lay twenty
    years back, when he and Jory Penhale had plundered a treasure ship and Jory was pinned under a fallen spar. Quill
    rowed off with the gold and turned respectable. Then a one-armed sailor was hauled in for killing a man in a tavern,
    and each saw who the other was. "One word from me," said Jory. Quill slid back the bolt that night and left a skiff
    at the steps. But Jory had watched the young clerk who took down his name, and seen that it was his own son, brought
    up as Quill's. An escape would ruin the boy's guardian. So he walked as far as the skiff, stove it in, and roused
    the guard himself, shouting that he had picked the lock. Before the firing party he asked that the clerk be sent
    for, told him who he was, and shook his hand.
  - >-
    When the monk-thief was beheaded at the river, only the magistrate was seen to cry. The cause was old. In a famine
    year he and Gensuke had ambushed a tax convoy, and when an arrow brought Gensuke down, his friend had fled with the
    silver and purchased a rank. Long afterwards a limping beggar was arrested for knifing a gambler, and judge and
    prisoner looked at one another and remembered. "I have only to open my mouth," said Gensuke. After dark the
    magistrate unbarred the cage and moored a boat nearby. But the prisoner had noticed the young woman who carried in
    the rice, and recognised the child he had left behind, grown up as the magistrate's own. His flight would bring an
    inquiry, and the inquiry would orphan her. At sunrise he was still kneeling in the open cage, and he wished to know
    whether there would be any tea.

- source: >-
    Priya only joined the office fantasy league to be polite, and picked her players by whose names she liked. By
    November she was top. Her manager, Greg, who kept spreadsheets, decided she must have a system and began copying her
    team; when she noticed, she chose the worst side she could, to shake him off. It scored a record. Now convinced,
    Greg put his wedding fund on her next selection. "Greg, I pick them because they sound like cheeses," she said, but
    he only winked. He lost everything. Feeling responsible, she handed him her league prize, which nearly covered it,
    and he told his fiancée that he had won it with a system of his own.
  targets:
  - >-
    The tide had cut off the causeway by the time Anselm noticed that the ewe was missing. He went back along the sea
    wall with a torch and found her in a creek, sunk to the shoulders, with the water coming. He had no rope. He took
    off his trousers, knotted one leg round her horns and pulled until something gave in his back. They spent the night
    together on top of a pillbox. "Don't thank me," he said, several times. In the morning the coastguard took them both
    off, and the doctor told him he would never lift a bale again. He sold the flock that autumn, all but one, who lives
    in the orchard and bites.
  - >-
    Mabel had never seen a racehorse when her aunt took her to Ascot, and she backed three winners by shutting her eyes
    and using a hatpin. A newspaper got hold of it and gave her a column. For a whole season she was the Girl with the
    Pin, and dined with dukes. Then she made the mistake of growing fond of horses. She read about bloodlines, rose at
    five to watch the gallops, and became so well informed that she never picked another winner. "Can't you just go back
    to the pin?" the editor begged. She said it would be an insult to the animals. He sacked her, and she married a vet
    and was very happy.
  - >-
    Tomasz entered the firm's share-picking contest because it was awkward not to, and chose companies with animals in
    their logos. By spring he was leading. His boss, sure that he had a method, started buying whatever he bought. "I
    just like the penguin," Tomasz told her, and she smiled knowingly. But two people making the same lucky trades
    caught the eye of the regulator, and both were suspended for insider dealing. At the hearing he was asked to
    demonstrate his technique, and did so, with a children's sticker book. The case was dropped amid laughter. His boss,
    unable to live it down, moved to Singapore, and Tomasz was given her office, where he does as little as possible.
  - >-
    Little Odile joined the village sweepstake on the pigeon races just to please her uncle, choosing birds by the
    colour of their feet. Soon she led the parish. The schoolmaster, a man of statistics, concluded that she had a
    formula and began duplicating her entries. Annoyed, she picked the fattest, oldest birds in the loft to be rid of
    him, and they all came home first. That settled it: he staked his house deposit on her next choice. "Monsieur, it's
    only the feet," she said. He tapped his nose. The birds flew to Belgium and stayed there. Odile kept her prize and
    bought a bicycle, and the schoolmaster, unshaken, spent his retirement looking for the error in his copying.
  - >-
    So as not to seem rude, Priya signed up for the fantasy league at work, selecting footballers purely for the sound
    of their surnames. Come November she led the table. Greg, her spreadsheet-loving boss, assumed there was a method
    behind it and took to mirroring her picks. She spotted this and fielded the most hopeless eleven possible to put him
    off, and they broke the points record. That clinched it for Greg, who bet his wedding savings on her following
    line-up. "Honestly, I choose the ones that sound like cheese," she warned him, and got a wink. The money was wiped
    out. Out of guilt she gave him her winnings, almost the same sum, and he let his fiancée believe his own system had
    earned them.

- source: >-
    The queen had sworn that whoever made her laugh should have half the treasury and whoever failed should lose an ear.
    Hob the tanner went only because the bailiffs had taken his bed. On the road he shared his loaf with a one-eared
    man, who told him in return that the queen was not sad at all: she had black teeth, and dared not open her mouth. So
    when his turn came Hob told no jokes. He asked that every candle in the hall be put out. In the dark he said,
    "Nobody can see you, madam," and then fell, by pure accident, down the steps of the throne. She laughed until the
    rafters rang. But the chancellor, who had no wish to part with the money, ruled that as no one had seen who laughed,
    it could not be proved. Hob was led to the block. Then the queen stood up in full daylight and grinned at the whole
    court. Hob got his gold, and spent the first of it on a silver ear for his friend.
  targets:
  - >-
    The queen had sworn that the new hall would be finished by midsummer, and Hob the tanner was ordered to supply four
    hundred hides for the seats. He had sixty. He went to the chancellor, who sent him to the treasury, which sent him
    to the bailiffs, who were at lunch. On the road home he met a one-eared man driving a cart of candles, and they
    grumbled together as far as the bridge. That night a storm took the roof off the hall and threw the rafters down the
    steps of the throne. "Nobody is to blame, madam," said the chancellor. The queen walked about the wreck in the
    daylight, looking up, and found that she liked the sky. She decreed that the court should henceforth meet out of
    doors, on the grass. No seats were wanted. Hob, left with sixty hides, cut them into capes, and as it rained that
    whole summer he sold one to every lord in the land, and bought a feather bed with the gold.
  - >-
    The queen had sworn that whoever brought her something she had never seen should have half the treasury, and whoever
    bored her should be whipped. Princes came with unicorns and clockwork nightingales, and she had seen them all. Hob
    the tanner had no thought of trying, but his mother pushed him out of the door with a loaf and a hen's egg for his
    dinner. He waited in line at the hall for twenty days, too shy to eat, with the egg tucked in his armpit for safety.
    When the chancellor called his name he had nothing to show, and was reaching into his shirt to loosen it for the
    whip when he felt something move. He set the egg on the steps of the throne. It cracked, and a wet chick fell out.
    "Nobody has seen that before, madam," said Hob. The queen got down on her knees to look. She paid him the same
    afternoon, and he went home, where his mother asked what he had done with the loaf.
  - >-
    The sultan had promised a ship to anyone who could make his son speak, and the lash to anyone who tried in vain.
    Yusra the net-mender went because her roof had fallen in. At the gate she gave her dates to a man with a scarred
    back, and he told her what he had learned too late: the prince was not dumb, he stammered, and was ashamed. So she
    asked him no questions. She took him down to the shore where the surf was loudest and said, "No one can hear you."
    He talked for three hours. What he told her was that he hated the palace and wished to be a sailor. That night she
    cut his hair and passed him off as her nephew on a pepper boat. The sultan's horsemen searched every port, and Yusra
    had to live for nine years in a cave. Then the old man died, and a sunburnt captain came home to take the throne,
    giving orders slowly, and sent for her to be his vizier.
  - >-
    The mill owner had offered a thousand dollars to any man who could get his daughter to dance, and a ducking in the
    race for any who couldn't. Lonnie Tubbs tried because the bank had his mule. Walking over, he split his cornbread
    with a fellow still dripping, who told him the girl wasn't proud, she had one foot bigger than the other and
    couldn't bear it looked at. So Lonnie brought no fiddle. He led her out into barley that stood waist high. "Can't
    nobody see your feet here," he said, and then he trod on a wasps' nest and began to leap, and she took it for a jig
    and joined in. But the owner's lawyer held that with no feet visible, it was not legally dancing. They had Lonnie by
    the arms at the water's edge when the girl kicked off her shoes and did a breakdown on the bridge in front of the
    whole county. Lonnie wouldn't take the money after that. He asked for her instead, and she said she would think
    about it.
  - >-
    De kroegbaas van de onderwereld had gezworen: wie zijn vrouw aan het zingen kreeg, ontving de halve kluis, en wie
    faalde, verloor een pink. Sjaak de glazenwasser meldde zich alleen omdat de deurwaarder zijn ladder had meegenomen.
    In de tram deelde hij zijn boterhammen met een man met negen vingers, die hem als dank verklapte dat ze helemaal
    niet somber was: ze sliste, en schaamde zich dood. Dus nam Sjaak geen accordeon mee. Hij liet haar achter het
    toneelgordijn plaatsnemen, zei: 'Niemand weet dat u het bent,' en zette van de zenuwen zo vals een smartlap in dat
    ze het wel moest overnemen. De glazen rinkelden ervan. Maar de boekhouder, die het geld wilde houden, stelde vast
    dat niemand had gezien wie er zong. Sjaaks hand lag al op de snijplank toen de vrouw midden in het licht ging staan
    en slissend het hele lied herhaalde. Hij kreeg zijn deel, en kocht er allereerst een gouden pink van voor de man uit
    de tram.

- source: >-
    Dr Amadi was certain that the fever came from the east well, and when the council would not close it she took the
    pump handle off herself and hid it under her bed. The quarter went to the convent cistern instead. Within a week the
    deaths had doubled. She went over her map again and saw what she had missed: every sick house bought its ice from
    the convent. She had driven four hundred people to the source. That night she carried the handle back through the
    streets and told the crowd what she had done. They broke her windows, but they left the cistern alone, and the fever
    ended. The council put up a plaque to itself.
  targets:
  - >-
    Colonel Ashby had grown marrows for thirty years without a prize, and when his wife died he let the garden go. The
    following summer a seedling came up unasked in the compost heap. He ignored it. It crossed the lawn, climbed the
    shed and produced, on the roof, a fruit the size of a pig. "You'll have to show it," said the girl who came to
    clean. He said he would do nothing of the kind. But he took to going up the ladder in the evenings with a glass of
    sherry and telling it the news, and on the day of the show he was up there still. It burst in October. He saved the
    seeds in one of her envelopes.
  - >-
    When children in the valley began losing their hair, the district nurse, Sister Bohm, blamed the new dye works. The
    mayor, who had shares in it, called her hysterical and had her transferred to the mountains. She came back on her
    days off, by bus, and filled jam jars from the river. Three laboratories refused to test them. At last a student did
    it for nothing, and she took the results to a newspaper in the capital. "You'll put six hundred men out of work,"
    the mayor told her. The works closed the following spring. The children's hair grew back, their fathers moved away
    to find jobs, and Sister Bohm now has very few patients.
  - >-
    Convinced that the old footbridge was about to fall, and unable to make the parish listen, the surveyor Hallam sawed
    through its planks one night so that nobody could use it. People crossed by the weir instead. Within a fortnight two
    had drowned there. Hallam checked his figures and found a misplaced decimal: the bridge had been perfectly sound. He
    told no one. When a tramp was arrested for the sawing, he sat on the jury and voted with the rest. He was given the
    contract for the new bridge, which made his name, and it was remarked at his funeral that in forty years he had
    never once walked over it himself.
  - >-
    The ship's surgeon was sure the sickness lay in the salt pork, and as the captain would not condemn it he heaved the
    casks overboard in the middle watch. The men were put on the tinned soup instead. In ten days twice as many were
    down. Going through his sick list again, he noticed that the first cases had all been officers' servants, who
    finished the soup from the cabin. He had put the whole crew on the poison. He went forward and told them so. They
    beat him badly, but they opened no more tins, and the dying stopped. The captain, to his credit, wrote the truth to
    the Admiralty, and the tins were withdrawn from the fleet.
  - >-
    Dokter Amadi wist zeker dat de koorts uit de oostelijke put kwam. Omdat de raad die niet wilde sluiten, schroefde ze
    eigenhandig de zwengel van de pomp en verstopte hem onder haar bed. De wijk haalde voortaan water uit de regenbak
    van het klooster, en binnen een week vielen er tweemaal zoveel doden. Opnieuw boog ze zich over haar kaart, en nu
    zag ze het: alle getroffen huizen kochten hun ijs bij de nonnen. Ze had honderden mensen juist naar de bron gejaagd.
    Nog die nacht bracht ze de zwengel terug en biechtte alles op aan de menigte. Haar ruiten gingen eraan, maar niemand
    kwam meer bij de regenbak en de koorts doofde uit. De raad onthulde een gedenksteen voor zichzelf.

- source: >-
    The novel alternates between two winters. In 1961 Agnieszka, a typist at a Gdansk shipyard, agrees to inform on her
    lodger, a poet, in exchange for medicine for her son. Finding that he does nothing worth reporting, and fearing that
    the medicine will stop, she invents a conspiracy for him, and writes seditious poems to go with it. In 1994 the
    poet, now a national hero on the strength of those poems, which were read out at his trial, applies to see his file.
    He has never admitted that they are not his. The earlier strand moves towards his arrest, the later towards his
    discovery of the informer's name. He finds Agnieszka in a care home, and each waits for the other's accusation.
    Instead he asks how she thought of the line about the herring. They agree to keep both secrets. A year later he
    publishes his first new collection in decades, and her son is puzzled by the cheques that have begun to arrive.
  targets:
  - >-
    The novel follows Agnieszka, a typist at a Gdansk shipyard, through the winter of 1961. Her son has been chosen for
    a junior ice hockey tour of Sweden and has no skates. Her lodger, a poet, offers to win the money at chess, and
    loses the rent as well. The three of them then go into business smoking herring in the bathroom, which brings every
    cat in the district and, eventually, the building's caretaker, who has to be made a partner. The skates are bought
    on the last possible day. On the ferry the boy comes down with mumps, and he spends the whole tour in a hotel bed,
    taking medicine and watching television for the first time. He comes home determined to be a cameraman. An epilogue
    set in 1994 shows him filming a national ceremony, while his mother and the poet, long since married, watch from
    their care home and complain that he has cut off the president's head.
  - >-
    Agnieszka, a typist in Gdansk, is recruited in 1961 to inform on her lodger, a poet who prints leaflets in the
    cellar. She reports accurately for a month and then falls in love with him. From that point she works to get him out
    of the country. She seduces a customs officer, steals a seaman's book from the shipyard, and feeds her handler a
    false date for the escape. The handler, who has a second informer in the house, is not deceived. On the night, the
    poet is shot on the quay within sight of a Swedish freighter. Agnieszka serves eight years. On her release she sets
    out to learn who the second informer was, questioning the neighbours one by one, and establishes at last that it was
    her own son, then eleven, who had been promised a bicycle. He is now a cheerful young father and appears to remember
    nothing. She goes to his house intending to tell him, and stays to bath the baby.
  - >-
    Under a South American junta, a caretaker named Eusebio is paid to spy on a harmless music teacher, and needs the
    money for his wife's operation. As the teacher does nothing but teach, Eusebio keeps the payments coming by making
    up a secret cell for him, complete with passwords and a manifesto of his own composition. The teacher is arrested
    and the manifesto is read out in court. From there the story runs straight on. Students copy the text on to walls
    and found the very movement Eusebio invented; the teacher dies in custody, bewildered. The police, impressed by
    their agent, order him to infiltrate the new group, where his uncanny grasp of its doctrine carries him to the
    leadership. He ends by directing a real uprising while filing weekly reports on himself. When the junta falls he is
    named minister of the interior, and his first act is to have the archive burned. His wife, fully recovered, leaves
    him for being never at home.
  - >-
    Chapters alternate between a colonial port in 1931 and the same city after independence. In the first, a houseboy,
    Thanh, agrees to watch his master's tenant, a painter, in return for his sister's school fees. The painter is wholly
    idle, so Thanh, afraid of losing the fees, fabricates a plot and draws revolutionary cartoons to plant as evidence.
    In the second, the painter, revered as the father of the nation's art because of those cartoons, which he has always
    let pass as his own, obtains the old police dossier. One thread closes on the arrest just as the other uncovers the
    spy. The painter tracks Thanh to a village and, instead of reproaching him, asks how he managed the governor's nose.
    But Thanh refuses to keep silent any longer. He demands his due, and the painter, after a sleepless night, announces
    the truth on the radio. Nobody believes it; the statement is taken for a great man's modesty.
  - >-
    Two timelines are braided together. Under the Directorate, a hydroponics worker called Sefu consents to monitor his
    bunkmate, a musician, so that his daughter will keep her place on the dialysis list. The man proves blameless, and
    Sefu, terrified of being dropped, concocts a mutiny and composes rebel anthems to support the tale. Thirty years
    after, with the Directorate gone, the musician is the fleet's most honoured figure thanks to those anthems, played
    as evidence at his tribunal, and has never let on that he did not write them. He requests his surveillance record.
    As the old story closes in on his detention, the new one closes in on the name. He visits Sefu in the hospice ring,
    where both brace themselves to be denounced, and finds himself merely asking where the key change came from. They
    settle on mutual silence. Soon the musician releases his first songs in a generation, and Sefu's daughter cannot
    account for the credits appearing in the family's name.

- source: >-
    Om indruk te maken op Fenna vertelde Bram dat hij kon zeilen. Ze vroeg hem prompt de boot van haar vader naar
    Terschelling te brengen. In het geheim nam hij les bij een norse oude man in Harlingen, aan wie hij elke avond alles
    opbiechtte, ook wat hij gehoord had over die vreselijke vader. Op de dag van vertrek stapte de vader aan boord. Het
    was de oude man. Hij gaf Bram een hand alsof hij hem nooit gezien had, en kuchte de hele overtocht zachtjes wanneer
    het roer om moest. Zo haalden ze de haven. 'Waarom hebt u niets gezegd?' vroeg Bram. 'Jij bent de eerste die er les
    voor heeft genomen,' zei de man.
  targets:
  - >-
    De bibliotheek van Oosterveen zou op één januari dichtgaan, en mevrouw Kuipers had opdracht de boeken te laten
    vernietigen. In plaats daarvan leende ze alles uit. Wie voor één detective kwam, ging met een kruiwagen vol naar
    huis; de slager kreeg de hele afdeling wijsbegeerte. Toen de container kwam, waren de kasten leeg. 'Waar is de
    collectie?' vroeg de wethouder. 'Uitgeleend,' zei ze, 'we hebben een goed jaar gehad.' Ze werd zonder receptie met
    pensioen gestuurd. De kaartenbak nam ze mee. Wie tegenwoordig in het dorp iets wil lezen, belt bij haar aan en hoort
    op welke zolder het staat. De slager is inmiddels bij Spinoza en geeft die voorlopig niet af.
  - >-
    Op een feestje zei Daan tegen Merel dat hij vegetariër was, omdat zij het ook was en zulke mooie handen had. Ze
    kregen verkering. Twee jaar lang at hij zijn kroketten stiekem, in een parkeergarage, en kauwde daarna kauwgom. Toen
    werd hij door de plaatselijke krant gefotografeerd als honderdduizendste klant van de snackbar. Hij kocht in de hele
    buurt de kranten op, maar vergat de website. Merel pakte dezelfde avond haar koffer. 'Het gaat niet om die kroket,'
    zei ze, 'het gaat om die twee jaar.' Ze is nooit teruggekomen. Het vreemde is dat hij sindsdien geen vlees meer door
    zijn keel krijgt, en dat er niemand is aan wie hij dat kan vertellen.
  - >-
    Om bij Yasmina in de smaak te vallen beweerde Koen dat hij kon paardrijden. Meteen nodigde ze hem uit voor de
    jaarlijkse strandrit van haar familie. Hij nam in het geheim les op een manege drie dorpen verderop, bij een
    kortaangebonden instructrice, aan wie hij het hele verhaal vertelde. Zes weken lang viel hij eraf en zette zij hem
    er weer op. Toen brak hij zijn sleutelbeen, en de strandrit ging zonder hem door. Yasmina stuurde een kaartje. De
    instructrice kwam elke dag, met soep, en zei dat hij de slechtste leerling was die ze ooit had gehad. 'Kom je
    daarom?' vroeg hij. 'Onder andere.' Hij heeft Yasmina afgebeld en mest nu op zaterdag de stallen uit.
  - >-
    Lotte had tegen Matteo opgeschept dat ze uitstekend kon koken, en dus vroeg hij haar het paasmaal voor zijn familie
    te maken. Stiekem ging ze op cursus bij een strenge weduwe, bij wie ze haar hart uitstortte, ook over de draak die
    zijn moeder scheen te zijn. Met Pasen ging de bel, en daar stond de weduwe: zijn moeder. Ze stelde zich voor als een
    vreemde en tikte in de keuken onopvallend met haar ring wanneer er iets van het vuur moest. Toch brandde het lam
    aan. Lotte barstte in tranen uit en bekende aan tafel alles. 'Dat lam is mijn schuld,' zei de moeder, 'ik tikte te
    laat. Dinsdag weer, om zeven uur.'
  - >-
    Omdat hij Fenna wilde imponeren, deed Bram zich voor als ervaren zeiler, waarop zij vroeg of hij haar vaders schip
    naar Terschelling wilde varen. Hij ging heimelijk in de leer bij een stugge grijsaard in Harlingen en vertelde die
    avond aan avond het hele verhaal, inclusief de geruchten over de verschrikkelijke vader. Toen het zover was, kwam
    die vader over de loopplank: zijn leermeester. De man begroette hem als een onbekende en schraapte onderweg telkens
    even zijn keel als Bram overstag moest. Daardoor kwamen ze heelhuids aan. Bram wilde weten waarom hij hem niet
    verraden had. 'Geen van de anderen heeft ooit de moeite genomen het te leren,' was het antwoord.

- source: >-
    The first time the baby monitor spoke, it said, "Move the cot," in a woman's voice, and Hana, who had not slept for
    nine days, moved it. An hour later the ceiling came down where the cot had been. After that she did whatever it told
    her. It kept them off a bus that crashed; it made her have a mole looked at. Her husband, Viktor, who could hear
    only static, grew frightened of her and talked to a doctor, and when the voice said, "Leave him tonight," she took
    the child and drove to her mother's. Viktor, coming after them on black ice, went off the road and was killed. She
    screamed at the monitor for a week. It never spoke again, and she put it in the attic. Thirty years went by. Her son
    grew up and moved abroad, and the house became very quiet. Clearing the attic one evening, she switched the thing
    on, and heard a baby breathing, and a young woman crying with tiredness, and above them a faint creak of plaster.
    She understood whose voice it had been. "Move the cot," she said. Over the following months she said all the rest,
    everything as she remembered it, until she came to the last night. She had always meant to keep silent. But then she
    heard, behind the static, what she had slept through at the time: Viktor on the telephone, arranging to have her
    committed and the boy sent away. She pressed the button.
  targets:
  - >-
    The baby monitor was the last thing on the list, and Hana and Viktor could not afford it. She had not slept for nine
    days, and he had been laid off from the bus depot. Her mother offered money, on condition that the child be
    christened; Viktor, whose own father had been a priest and a brute, said he would rather sell the car. He did sell
    it, to a doctor, and walked home eleven miles on black ice. So Hana had the boy christened secretly, one Tuesday,
    and took the money too, and said she had won it. For thirty years she kept the certificate in the attic, under the
    old cot. Their son grew up and moved abroad. When he telephoned to say that he was marrying a Catholic girl and
    would need proof of baptism, which he supposed did not exist, Hana sat for a long time in the quiet house, looking
    at the ceiling. Then she went up the ladder. There were two certificates in the envelope. The second was from a
    different parish and dated a week before hers, and the parent's signature was Viktor's. She carried them both down
    to the kitchen, where he was mending a crack in the plaster with the radio on. "He had that cough," Viktor said at
    last, in a small voice. "I thought, just in case." She began to laugh, and then he did. They sent their son the
    earlier one and put the other on the fridge.
  - >-
    The baby monitor began talking to Hana in the first week of the winter. It was a man's voice, elderly and polite,
    and it said, "I think you have left the gas on." She had. Viktor said it must be picking up a neighbour, but there
    were no neighbours; that was why the house had been cheap. The voice went on being helpful. It knew where the
    stopcock was and which stair was rotten. It sang to the child in the small hours, so that Hana could sleep, and she
    grew so used to it that she wished it good night. Then it began calling the boy Peter, which was not his name. She
    went to the library and found that a Mr Oldroyd had lived in the house for fifty years, and had lost a son of that
    name, in that room, to diphtheria. When she got home the nursery door was locked from the inside. "He is better off
    with me," the monitor said. "You are always so tired." Viktor ran for the axe. Hana drove to the churchyard with the
    receiver on the seat beside her, hunted through the snow until she found the small grave, and set the thing down on
    it. "He's here, Mr Oldroyd," she said. "He's been here all the time, with nobody to sing to him." There was a long
    hiss of static. At the house the door swung open by itself. They sold up in the spring, and she is told that people
    passing the church at night sometimes hear a lullaby.
  - >-
    The dead wireless in the trawler's wheelhouse spoke for the first time off Faroe. "Hard to port," it said, and
    Magnus, too tired to wonder, obeyed, and a drifting mine slid past the rail. From then on he did all it said. It
    told him when to stay in harbour and which doctor to see about his chest. His brother, who heard nothing but
    crackle, thought him cracked and wanted him off the boat. Magnus bought him out instead, and the brother went to
    Canada and did well. With the voice to find the herring, Magnus came to own nine vessels. He never made another
    decision. He asked it whom to marry and what to have for dinner, and when his daughter wanted to know if he loved
    her, he glanced at the set. She did not visit after that. At eighty, alone in a large house, he had the old wireless
    brought up from the shed, and one night heard through it an engine he knew, and a young man yawning. So it had been
    himself. "Hard to port," he said, for he did not want the boy dead. Then he sat and considered the nine boats, and
    the wife he had never chosen. The young man was calling, asking who was there, asking what he should do next. Magnus
    carried the set down to the end of the pier and dropped it in. Walking back he found that he could not remember the
    way to the large house, and that there was a light on in a small one, and somebody waiting.
  - >-
    The old speaking tube in the governess's room had been stopped up for years, yet one night it whispered, "Take the
    child out of the nursery." Miss Aldous, half dead with fatigue, did so, and before dawn the chimney fell through the
    nursery roof. Thereafter she obeyed it in everything. It forbade a boating party at which two were drowned; it sent
    her to a surgeon in time. Her betrothed, the curate, could hear only wind in the pipe, and consulted an alienist
    about her. When the tube said, "Go tonight, and do not tell him," she fled with her orphaned charge in the carrier's
    cart, and the curate, galloping after them in fog, broke his neck. She cursed the thing, and it fell dumb. Forty
    years later, the child long married, she returned as caretaker to the empty house, and idly drew the plug. She heard
    an infant stirring, a girl's exhausted sigh, and mortar pattering down a flue. Then she knew the whisper for her
    own. She gave the first warning, and in due course the others, each in its turn, until only the last remained. She
    listened that evening with particular care, hoping to learn what he had done to deserve it. She heard him alone in
    the passage, praying for her, and nothing else. There had never been any reason; she had said it only because she
    remembered its being said. Miss Aldous put the plug back in the tube, and sat with her hands folded, waiting to see
    what would become of her.
  - >-
    Deep in the salt mine, a disconnected field telephone rang, and a hoarse man said, "Get the boy out of that
    gallery." Idris, at the end of a triple shift, did not argue, and the roof fell behind them. He never questioned it
    afterwards. It kept him and his small nephew out of a cage whose cable snapped, and it nagged him into an X-ray that
    saved his lung. His partner Rahel, to whom the line was only a hum, became afraid and went to the company
    psychiatrist. Then the telephone said, "Get away from her before morning," and he put the boy in a truck and went.
    She chased them across the flats in a dust storm, overturned, and died. He raged into the mouthpiece for days, got
    no answer, and threw it in a locker. Decades later, with the nephew grown and gone overseas, he came on it while
    emptying the place, and lifted the receiver. A child was humming; a worn-out young man was coughing; somewhere over
    them, rock ticked. So that was who the hoarse man had been. He gave the warning. Month by month he gave the others,
    word for word, resolved all along to withhold the final one and let her live. But when that night came the line
    carried something he had missed the first time, being asleep: Rahel, quietly settling with the company that he would
    be locked in a ward and the boy put in a home. Idris cleared his throat and began to speak.

- source: >-
    The plan needed a funeral, so Mags hired a hearse and put Little Terry in the coffin with the drill. The
    undertaker's shared a wall with the bank. Terry was to climb out at night, go through, and be buried next morning
    with the money, to be dug up at leisure. It went sweetly until the undertaker, moved by how few mourners there were,
    upgraded the deceased to a free cremation. Mags learned this at the chapel, with the belt already running. "He's
    alive!" she screamed, and the lid came off in front of a policeman's widow waiting for the next service. Terry got
    out. The money went through the curtains. With no evidence left, nobody could be charged, and the undertaker has
    been telling people ever since that he witnessed a miracle.
  targets:
  - >-
    Mags had driven the hearse for thirty years and did not see why she should stop because of a letter from an
    optician. Little Terry, the undertaker's nephew, was told to get the keys off her. He tried at the chapel and he
    tried outside the bank, and both times came away having lent her money. Then one morning, with a policeman's widow
    in the car behind, she led the whole funeral into a garden centre. "He liked a begonia," the widow said kindly. Mags
    handed over the keys that night without being asked. But Terry proved unable to go slower than forty, and the
    mourners complained. So now he steers and she sits next to him, with the coffin at her back, saying "Steady" and
    telling him where the walls used to be.
  - >-
    Mags had the bank job planned to the second. Little Terry would go in as a man come about the alarms, she would pull
    up outside in a borrowed ambulance, and they would be in Margate by tea. But when Terry walked in, the place was
    already being robbed, by two boys with a starting pistol. He was so offended by their technique that he took the
    pistol away and gave them a talking-to. The customers cheered. His picture was in every paper, the bank presented
    him with a clock, and he can no longer enter any building in the county without being recognised and bought a drink.
    "Eleven months I worked on that," said Mags. She has gone into wedding planning, where she says the people are
    harder but the money is real.
  - >-
    To get at the museum's emeralds, Solange had her smallest cousin delivered to the loading bay inside a grandfather
    clock. He was to creep out after closing, empty the case, and be collected with the clock next day, when she rang to
    say it had gone to the wrong address. He did his part. But a curator, falling in love with the piece, had it shipped
    that dawn to an exhibition in Oslo. The cousin stepped out three days later in a country where nobody was looking
    for him, with his pockets full, and saw no reason to telephone. Solange, whose name was on the delivery note, got
    seven years. "I bear no grudge," she told the parole board. She has been learning Norwegian, and they took it as a
    good sign.
  - >-
    The scheme called for a broken sofa, so Anatole sewed his nephew into one, with the lock picks, and left it at the
    upholsterer's next to the pawnshop. The boy would slip out after dark, get through the cellar, and be carted home in
    the morning along with the takings. All went well until the upholsterer, pitying so shabby a customer, decided to
    give him a new sofa for nothing and sent the old one to the municipal crusher. Anatole arrived as it was going up
    the ramp. "There's a child in that!" he howled, before the entire day shift. The nephew scrambled clear and the cash
    was pulped. Unfortunately he had put one watch in his sock, and on the strength of it they both got three years.
  - >-
    Voor de kraak was een dode nodig, dus legde tante Riek haar magere zwager met een snijbrander in een kist en liet
    hem opbaren naast het postkantoor. Hij zou er 's nachts uit kruipen, door de muur gaan en de volgende dag met de
    buit ter aarde worden besteld; opgraven kon later. Alles liep gesmeerd, tot de uitvaartleider uit medelijden met de
    lege zaal op eigen kosten een crematie regelde. Riek hoorde het pas toen de kist al naar de oven schoof. 'Hij leeft
    nog!' gilde ze, en onder de ogen van de volgende rouwstoet vloog het deksel open. De zwager sprong eruit, de
    bankbiljetten gingen in vlammen op. Bij gebrek aan bewijs werd niemand vervolgd, en de uitvaartleider gelooft tot op
    heden dat hij een opstanding heeft bijgewoond.

- source: >-
    Twelve-year-old Noor wants her widowed father to stay away from their neighbour, Ms Whitlock, so she forges a rude
    note from each to the other. The two adults meet to complain, compare the notes and recognise her spelling. To teach
    her a lesson they stage a feud, which grows until her father announces that they must move to another city.
    Horrified at losing her friends, Noor works frantically to reconcile them, ending with a dinner she cooks herself,
    at which she confesses. They confess in turn. But during the weeks of secret plotting they have fallen in love,
    which neither had considered before, and Noor has to admit that she has brought about the very thing she feared.
  targets:
  - >-
    A retired diver, Casimir, is hired to recover a church bell from a village drowned by a reservoir. The first descent
    shows that the tower has collapsed, and the second that the bell is not under it. In the parish records he finds
    that it was sold for scrap in the war by the priest, who rang a gramophone record for the next twenty years. The
    former villagers, who all claim to remember its tone, have already planned the homecoming. Casimir buys a bell from
    a demolished school, sinks it by night and raises it next day before the cameras. The old people weep and declare
    that they would know it anywhere. He waives his fee.
  - >-
    Ten-year-old Felix cannot bear his divorced mother's new boyfriend, a dentist named Ray, and sets out to get rid of
    him. He puts a dead crab in his car, feigns illness on their anniversary and tells him that the family has a
    hereditary curse. Ray bears it all with maddening patience. On a camping trip Felix runs off in a temper, falls into
    a quarry and breaks his ankle, and it is Ray who finds him and carries him four miles, admitting on the way that he
    is terrified of children. Felix comes round. When his mother later ends the relationship for reasons of her own, he
    goes on meeting Ray on Saturdays to fish.
  - >-
    A young page, afraid that his master the duke will marry the countess next door, sends each an insulting letter in
    the other's name. They meet to demand satisfaction, lay the letters side by side and identify the boy's hand. The
    duke, who cannot take a joke, dismisses him on the spot. The countess hires him, having a use for a forger, and sets
    him to fabricating deeds to the duke's best land. For three years the boy grows rich in her service and sick at
    heart. When the case comes to court he testifies against her, at the cost of a branding, and the duke takes him back
    as a kennel hand and never marries anyone.
  - >-
    An elderly housekeeper, Mrs Pruitt, dreads that her employer will marry the lady doctor, and sends each of them an
    offensive message purporting to come from the other. Meeting to have it out, they notice her peculiar capitals. They
    decide to punish her with a sham quarrel, escalating until he declares that he will sell the house and emigrate.
    Appalled at losing her home, she labours to make peace, and finally breaks down and owns up over a supper she has
    arranged for them. They reveal their own trick. The weeks of conspiracy, however, have shown the pair that they
    cannot stand each other, and Mrs Pruitt, who has grown fond of the doctor, is the only one disappointed.
  - >-
    Hoping to keep her widowed dad apart from Ms Whitlock next door, Noor, aged twelve, fakes an insulting message from
    each of them to the other. When the grown-ups get together to protest, they put the messages side by side and spot
    her misspellings. They decide to cure her by pretending to be at war, and carry it so far that her father declares
    the family is leaving town. Desperate not to lose her friends, Noor does all she can to patch things up, and finally
    owns up over a meal she has made for them. They own up too. All that conspiring, though, has made them fall for each
    other, an idea that had never crossed their minds, so that Noor has caused exactly what she meant to prevent.

- source: >-
    Corporal Yeo was sent back through the lines with the order to retreat, and lost it crossing the river. Too
    frightened to say so, and unable to read, he told the major at the farm that the order was to hold. The major held
    for two days with ninety men. The enemy, reasoning that nobody would defend such a place without a division behind
    him, halted and dug in, and the army got away to the coast. Sixty of the ninety died. Yeo was given a medal. At the
    reunion, thirty years on, he finally told the major, who was blind by then. "I know," the major said. "It washed up
    by the mill that evening. I read it, and I thought yours was better."
  targets:
  - >-
    Corporal Yeo found the piano in the farm by the river, the week after the retreat, and the major said he could keep
    it if he could move it. He moved it ninety miles. It went on a gun carriage, a coal barge and, for two days, the
    backs of six prisoners, who turned out to include a tuner. Nobody in the division could play. At the coast the navy
    refused to take it, so Yeo left it in a mill with a blind girl who had come out to feel the keys. Thirty years on,
    at the reunion, the army had hired a famous foreign pianist, and he sat through the evening full of hope. It was
    somebody else. "Good, though," the major said.
  - >-
    Corporal Yeo got his medal for taking the farm single-handed, when in truth he had gone in to steal eggs and found
    sixty of the enemy waiting for someone to surrender to. He tried to explain, but the major said the army needed good
    news. He was shipped home to sell war bonds, and told the story in ninety town halls, with more bayonets each time.
    A boy who heard him in one of them lied about his age, enlisted, and was killed at the river trying the same thing.
    The mother sent Yeo the boy's scrapbook, with her thanks. He walked off the platform that night, asked to be
    returned to the lines, and served out the war carrying stretchers.
  - >-
    The runner Philon was carrying the council's command to abandon the fort when he dropped the tablet down a ravine.
    Ashamed, and ignorant of what it said, he told the captain that they were to stand fast. The garrison stood, and was
    overrun in an hour, and the invaders marched on and burned the city. Philon alone survived. He changed his name,
    went to sea, and grew rich in the grain trade, and with his fortune he bought back from slavery every citizen he
    could trace, four hundred in all. They wanted to raise a statue to him. "Put it at the ravine," he said, and would
    not explain, and they concluded that he liked the view.
  - >-
    The fire boss sent young Delgado up the ridge with written orders to pull out, and the wind took the paper. Scared
    to admit it, and not having looked, he told the crew chief they were to keep cutting line. Twenty men cut all night.
    The fire reached their break and turned, and the town below had time to empty. Eleven of the twenty were killed.
    Delgado received a citation from the governor. Decades later he drove to the nursing home and told the old chief
    everything. The chief had had no idea. He lay looking at the ceiling, saying the eleven names over. "Get out," he
    said, and then, when Delgado reached the door, "How many in the town?"
  - >-
    The Hive-Queen's courier, Ssil, bore a sealed command to evacuate the outer moon, and let it slip from her pouch in
    the ring debris. She had never been taught the glyphs and dared not own the loss, so she informed the warden that he
    was to stay and fight. He did, with a handful of ships. The raiders, sure that so feeble a post must be bait for a
    fleet, stopped to fortify, and the whole migration escaped. Two thirds of the garrison perished. Ssil was decorated.
    Many moultings later, at a gathering of survivors, she confessed to the crippled warden. "That is no news," he said.
    "Our nets caught the capsule the same day. I opened it, and preferred your version."
