# Model-written and model-labelled pairs that the embedded judge is fitted on, and no part of the validation set.
# Each family has one source, and five targets from clearly different to near-identical.

- source: >-
    The city of Ombrel hangs in chains beneath a stone arch over a bottomless gorge, its richest streets nearest the
    rock. Everything there is paid for in weight. Whoever brings in a pound must throw a pound over the edge, and a
    birth must be balanced within a year. The Weighers, who go barefoot and may not marry, read the strain by laying
    their teeth against the links. Three centuries ago the eastern quarter fell during a wedding feast, and years are
    counted from the Drop; dancing has been a crime ever since. Houses are made of paper and cork, people eat moths and
    cliff honey, and the air smells of the goose fat with which children grease the chains each morning.
  targets:
  - >-
    Ombrel is a flat, sunny market town among beet fields, with a canal on one side and a bypass on the other. People
    drive to work in the county seat and come home for supper. The council meets monthly, and is chiefly concerned with
    parking. There is a brick church, two pubs and a dental surgery. Nothing is recorded of its past except that a
    bishop once changed horses there. In August there is a flower show, with a dance afterwards in the school hall. The
    streets smell of cut grass and, when the wind is in the east, of the sugar factory.
  - >-
    Skyhold floats among the clouds on an island of enchanted rock, and is reached by airship. Its nobles live in white
    towers and its labourers in the engine caves below. Mages draw power from blue crystals, which are mined on the
    surface and are growing scarce. A queen rules with the advice of seven guilds. Long ago there was a war with the
    dragons, whose defeat is celebrated every spring with fireworks and races. Gardens spill over the terraces, the
    markets sell silk and spiced wine, and griffins roost on the roofs, screaming at sunset.
  - >-
    The raft town of Sool drifts on a warm, shallow sea. Since it can carry only so much, whoever brings a load aboard
    must sink an equal load, and each birth has to be balanced within the year. It is governed by a noisy assembly of
    all the grandmothers. Its people are great dancers and marry several times. They keep no history, holding that the
    past is behind the boat, and name the seasons after fish. Barefoot inspectors watch the waterline. The huts are of
    reed and sharkskin, dinner is crab and seaweed, and at night the whole sea glows green.
  - >-
    Varn is slung on cables under a natural bridge above a chasm with no floor, and the wealthy live closest to the
    stone. Weight is its money, and for every stone's worth carried in, as much must be tipped over the side. An order
    of celibate Listeners judges the load by pressing their ears to the ropes. The western ward plunged long ago in a
    storm, and the calendar starts from that night. The citizens are fond of kite fighting and elect a mayor by lot.
    They build with wicker and silk, live on swifts' eggs, and everything reeks of the tar used on the cables.
  - >-
    Suspended by iron links from a rock span above an endless ravine lies Teskar, where the best addresses are highest
    up. Mass is the only currency. For each kilo carried in, a kilo has to be cast into the void, and every newborn must
    be offset inside twelve months. Unshod, celibate Assessors gauge the load by biting on the chains. The calendar
    starts from the Fall, three hundred years back, when the western district plunged in the midst of a marriage
    banquet, and to dance has been illegal from that day. Homes are built of card and bark, meals are of insects and
    wild honey, and everything reeks of the duck grease that youngsters rub on the links at dawn.

- source: >-
    On the Salt Steppe the rivers run underground and surface only at nine wells, a day's ride apart in a spiral. Anyone
    who drinks from a well forgets one day of their life, and the next drinker remembers it. So the herders carry one
    another's childhoods, and a thief may be hanged on a stranger's recollection. Rank goes by thirst, for the chiefs
    are those who have drunk least. Couples marry by sharing a cup. Eighty years ago an invading army drained the ninth
    well and wandered off, not knowing who they were, and every tenth winter the tribes gather there to recall that war
    from the enemy's side. The tents are blue felt, the goats are hornless, and the water tastes of iron and someone
    else's tears.
  targets:
  - >-
    Station Nine orbits a gas giant and refines fuel for passing freighters. It has three rings, of which one is closed
    for repairs. Gravity comes from spin and power from a reactor that needs new rods every six years. The crew are
    contract workers, paid by a company that none of them has visited, and disputes go to an arbitration program. It was
    built in a boom and has been for sale ever since. Shifts follow the clock of a city on Earth. The corridors are
    beige, the coffee is made from yeast, and the fans never stop humming.
  - >-
    The Red Waste stretches from the mountains to the sea, crossed by caravan roads between a few walled oases. Water is
    precious, and to foul a spring is death. The nomad clans are proud and hospitable, each led by its best warrior, and
    they settle feuds with camel races. Their wise women foretell sandstorms from the flight of birds. An empire
    flourished here once, and its statues still stick out of the dunes. People live in black tents, drink bitter tea
    with dates, and at night the cold cracks the stones with a sound like gunfire.
  - >-
    In the rainy port of Lethering, built on forty islands, there is a public fountain that takes one day's memory from
    whoever drinks and hands it to the next in line. Courts accept such borrowed recollections as evidence. The city is
    a republic of bankers, where rank goes by wealth and marriages are arranged by notaries. It has never been at war,
    and dates its documents from the founding of the exchange. The houses are tall and of yellow brick, eels are sold on
    every bridge, and the bells are rung with leather clappers so as not to disturb trade.
  - >-
    Across the Ash Plain, water flows below ground and rises at just seven springs, set in a ring. To drink is to lose a
    day's memory, which passes to whoever drinks next. The shepherds therefore hold pieces of each other's pasts, and
    criminals are convicted on what others recall. Those who have drunk least are the leaders. The dead are left on
    towers for the birds. Generations ago a plague emptied the southern camps, and each autumn the clans meet to mourn
    it. They live in grey wool huts and keep shaggy ponies, and the water has a taste of copper and grief.
  - >-
    Beneath the White Barrens the streams flow hidden, emerging at only nine springs that coil inward, each a day's
    journey from the last. A drink erases one day from your memory and gives it to the person who drinks after you. The
    nomads thus bear each other's youth, and a robber can be executed on what an outsider recalls. Status depends on
    abstinence, the leaders having swallowed the least. A wedding is two people with one bowl. Eight decades back,
    invaders emptied the last spring and strayed away with no idea of their names, and once a decade the clans assemble
    there to relive the campaign as their foes saw it. They have indigo wool shelters and goats without horns, and the
    water has a flavour of rust and another person's weeping.

- source: >-
    Orrowmere is built down the inside of a dead volcano, in nine rings, and the sun reaches the lowest for only a
    quarter of an hour a day. Light is therefore property. The rim families own the great copper mirrors and lease beams
    to the streets below, by the minute; to stand in another man's beam is theft, and is punished with a year in a hood.
    Since the Smashing, when the bottom ring rose and broke every mirror it could reach, no one below the fifth may own
    anything that shines. They eat white eels from the crater lake, with wooden spoons. But at midsummer noon the sun
    stands straight overhead, all leases are void, and the whole city goes down to the water to be married or named.
  targets:
  - >-
    Orrowmere is a flat, sunny market town on the road to the coast, with nine pubs and a ring road. The Volcano, which
    used to be the cinema, now sells carpets. There is a shop for mirrors and light fittings, a copper beech outside the
    bank, and a lake where families hire wooden boats by the quarter of an hour. Property is cheap, and half the leases
    in the lower high street are void. The only theft last year was of some spoons from a tearoom with low beams, by a
    man in a hood. At midsummer there is a fête, described in the parish newsletter as smashing, with jellied eels at
    noon, and people who were married here come back and cannot find anywhere to park.
  - >-
    Orrowmere is built up the outside of a mountain, in nine rings, and the higher a family lives the greater it is.
    Rank is settled by examination. Every fifth year the whole city sits down in the streets to write, and afterward the
    households carry their beds up or down according to their marks; to copy another man's paper is punished with a year
    of sweeping stairs. Sun and water are free to all. Since the Landslip, which buried the old copper mines, no one may
    dig deeper than a spoon. They live on goat's cheese and barley, hauled up in wooden cable cars. At midwinter the
    examiners are driven out through the bottom gate in hoods, and the whole city pelts them with snow.
  - >-
    In the canyon town of Deep Sallow, daylight has to be bought. The clifftop companies catch it in steel reflectors
    and sell it to the floor by the hour, and a child caught warming her hands in a neighbour's patch can be taken
    before the magistrate. The town is a single street, eleven miles long, with a railway down the middle. There has
    never been a rising; the floor people are shareholders, and vote the prices themselves at a rowdy meeting each
    quarter. They dress in sequins to make the most of what they pay for, and raise bats for the table. Every autumn the
    flood comes through, and all the houses are winched up the walls on chains until it has passed.
  - >-
    "Put that buckle away," the guide said. "Nothing bright is allowed this far down, not since the riots, when they
    broke the glasses." We had descended six of the seven terraces that line the old quarry pit of Hask, and the day had
    already come and gone, in ten minutes. Here and there a shaft of gold slanted from the bronze dishes on the edge,
    where the owners live, to some doorstep that had paid for it. We walked round these carefully; trespassers lose a
    thumb. Below lay the pool, where they farm a kind of pale crayfish. I asked if there was any holiday from the rent.
    "When an owner dies," he said. "Then they turn his dish on the bottom for a day, and we hold our weddings."
  - >-
    My grandmother spent twelve months with a sack over her head for stepping into sunshine that a neighbour had rented.
    That was in Tal Ushet, on the last of the nine ledges, by the pool where we netted our colourless eels. The mountain
    had burned out long before and we lived in its throat, with fifteen minutes of honest day; anything more was bounced
    to us off sheets of red metal by the lords along the lip, and timed. I never saw a tin fork or a glass bead. Such
    things had been forbidden to the lower ledges ever since our forefathers climbed up with hammers. Only on the
    longest day, when the shaft filled from above for nothing, did everyone troop to the shore with their brides and
    babies.

- source: >-
    Aboard the Patient Margin, four hundred years out, nobody is born until somebody dies, and the newborn takes the
    dead person's name, bunk and debts. The ship is three drums on one spindle. Fore is orchard, Mid is housing, and Aft
    has been sealed and frozen since the Cook's Mutiny, its lights still visible through the end window. Time is counted
    downward, in years remaining, so that the old have the higher birth dates. The captaincy goes by lot and lasts for
    one apricot harvest. Because the bearings are wearing, everyone walks against the spin for an hour after supper, all
    together, in felt slippers; the engineers admit that it makes no difference, but they walk too. The dead go under
    the trees, and it is good manners to ask, before biting into a fruit, whom one has the honour of eating.
  targets:
  - >-
    The salt marsh at Dunnerby runs out three miles from the sea wall, and at low water the cocklers follow a line of
    laurel branches stuck in the mud. The village has a flint church, a shut school and one shop, which sells bait and
    birthday cards. In winter the geese come in from the north with a noise like a football crowd. Most of the cottages
    belong to people from the city now, and have grey doors and key safes; their owners arrive on Friday nights with
    boxes of groceries and complain about the signal. There was a railway once, and the platform is still there in a
    field of sugar beet. On still evenings the smell of mud and woodsmoke comes up the lane, and the wind farm blinks
    red along the horizon, all together, until morning.
  - >-
    The Bright Covenant had been two centuries between stars, and her people had long since stopped thinking of her as a
    vehicle. She was a hollowed asteroid, weightless throughout, a warren of tunnels lit by blue algae. Families were as
    large as they liked and simply dug new rooms. The Navigators, a hereditary priesthood, lived at the centre and spoke
    to the rest only through puppets. Years were numbered from the Departure. There had never been a rebellion, but
    there had been a plague, and ever since it people greeted each other by touching feet. They ate yeast cakes and
    crickets. At thirteen each child was taken outside on a rope and shown the sun they had come from, and the dead were
    fired ahead from a great spring gun, so that they would be the first to arrive.
  - >-
    On the ark Tenacity a birth must wait for a death, and the baby inherits the name and the unpaid bills of whoever
    made room. The calendar runs backward toward landfall; this is the year 212, and next year will be 211. The ship is
    one great wheel with a river running round the inside of the rim, and people live on rafts, drifting through every
    district once a week. No part of her has ever been closed. She is governed by the original captain, who is thawed
    for a day each decade to sign things. Rice grows in the shallows and carp are the only meat. Every evening there is
    an hour of compulsory silence, so that the crew can listen for leaks, and bodies are given to the reactor, after
    which the family may turn up the heating.
  - >-
    "Who's this?" asked the boy politely, holding up a pear, and the gardener told him who was buried under that tree.
    He himself was the ninth Anselm Roake, conceived the week the eighth one died, and still paying off the sixth one's
    bar bill. It was the year 140-to-go. From the orchard cylinder he could see down the axle, past the dormitory
    cylinder, to the third, which had been dark and airless since a meteor struck it. Soon the bell would go, and the
    Long Errand's whole population would put on soft shoes and trudge the opposite way to the rotation, to spare the
    machinery, though everyone knew it did no good. Even the captain would come. Her family had held the post since
    launch, and she always walked in front, carrying the ship's cat.
  - >-
    Four centuries into the voyage of the Patient Margin, no child is born before someone has died, and the infant
    receives that person's name, berth and debts. Three drums turn on a single shaft: orchards in Fore, homes in Mid,
    and Aft shut off and frozen ever since the Cook's Mutiny, though its lamps can still be seen through the end window.
    The years are numbered by how many are left, which gives the elderly the larger birth dates. Captains are drawn by
    lot and serve for a single apricot crop. As the bearings are worn, the whole company spends the hour after supper
    walking counter to the spin in felt slippers, including the engineers, who concede that it is useless. Bodies are
    laid beneath the trees, and a polite person asks whom he has the honour of eating before he bites.

- source: >-
    In Zevenwoude ligt het land zo diep dat de zee achter de dijk hoger staat dan de kerktoren. De gemalen lopen er op
    slaap: iedere volwassene staat twee nachten per week af en ligt dan wakker in het pomphuis, met een koperen band om
    het hoofd. Rijken kopen een plaatsvervanger, en zo is de stand van de wakers ontstaan, die grijze kleren dragen en
    niet mogen getuigen. Sinds de Grote Dut van 1809, toen drie dorpen verdronken, is gapen in het openbaar strafbaar.
    De doden worden over de dijk gezet, als pacht. Op de akkers groeit alleen zoute, blauwe kool, en elk huis heeft op
    zolder een boot, die de bruid meebrengt en die nooit nat mag worden.
  targets:
  - >-
    Zevenwoude ligt hoog op de zandgrond, uren van zee, en de enige dijk is meneer Van Dijk van de camping. Vanaf de
    kerktoren zie je bos, akkers met kool en nog drie dorpen. Het oude pomphuis uit 1809 is nu een
    pannenkoekenrestaurant met koperen pannen aan de muur, dat twee avonden per week open is. Rijken uit de stad kopen
    er een huis met een zolder en een grijze keuken, om eens goed te slapen. Op zaterdag speelt er een band, op zondag
    doet iedereen een dut. De pacht van de volkstuinen is al jaren niet verhoogd. Soms laat een bruid zich met haar
    getuigen fotograferen bij het blauwe bootje in de vijver, en dan staat het halve dorp te gapen.
  - >-
    Zevenwoude ligt diep achter de dijk en vecht al eeuwen tegen de zee. De gemalen lopen er op wind, vierhonderd molens
    in een kring, en de molenaars praten met elkaar door de stand van de wieken. Rijken zijn er niet: het land wordt elk
    voorjaar opnieuw verloot, en wie het natste stuk trekt, is dat jaar dijkgraaf. Sinds de Wormenplaag van 1731, toen
    alle sluisdeuren werden opgevreten, is hout er verboden en bouwt men met riet en walvisbeen. De doden liggen in de
    terp onder de kerktoren, die daardoor elk jaar iets hoger komt. Op de akkers groeit mosterd. Iedereen loopt op
    stelten, ook de bruid, en na het werk slaapt men er als een os.
  - >-
    De mijnstad Karbeel zou binnen een dag stikken als de waaiers stilvielen, en de waaiers draaien op slaap. Elke
    inwoner levert wekelijks een nacht in, klaarwakker op een brits, met een draad aan de slapen. Wie geld heeft, huurt
    daar een arme voor; die beroepswakers herken je aan hun rode ogen, en hun woord telt niet voor de rechter. De stad
    ligt in een zoutberg, in twaalf gangen boven elkaar, verbonden door glijbanen. Een ramp is er nooit gebeurd, en men
    is er dan ook zorgeloos en dol op gokken. De doden worden gepekeld en in nissen gezet, waar de familie op zondag
    komt kaarten. Men eet er zwammen en ezelworst, en wie trouwt, hakt samen een nieuwe kamer uit.
  - >-
    'Hand voor je mond,' siste moeder, 'straks ziet de veldwachter het.' Geeuwen kostte in de Nederwaard een gulden, al
    sinds de nacht dat de hele ploeg indommelde en het water vijf gehuchten nam. Vader had vanavond dienst. Hij zou tot
    de ochtend met de ijzeren kap op liggen staren, terwijl zijn rust de pompen dreef. Iemand inhuren kon niet, dat
    verbood de wet: zelfs de baron lag er op zijn beurt. Boven ons, ver boven de haan van de toren, hoorden we de
    branding tegen de wal slaan. Daar was opa vorige maand overheen getild, want de zee moest haar huur hebben. We aten
    onze zilte rapen, en ik klom naar de vliering om in moeders droge trouwsloep te spelen.
  - >-
    Mijn uitzet bestond uit een sloep, die kurkdroog onder de pannen van ons nieuwe huis werd gehesen, zoals dat in
    Laagmarke hoort. Mijn man was een van de grauwjassen: hij lag voor geld de beurten van de herenboeren uit, met dat
    rode metaal om zijn schedel, terwijl de pompen zijn nachtrust opdronken. Voor geen rechtbank gold zijn eed. Gewone
    mensen doen het tweemaal per week, hij deed het zesmaal, en toch heeft hij op straat nooit gegeeuwd; daar staat
    straf op sinds onze voorouders wegdommelden en er drie parochies onderliepen. Toen hij stierf, droegen we hem langs
    de velden met pekelige blauwe kroppen omhoog, tot boven de torenspits, en gaven hem aan het water. Daarmee was de
    huur weer voldaan.

- source: >-
    At the Hotel Splendide in Varn, which has been cut off by the border since the armistice line was drawn through its
    ballroom, the guests of 1938 and their descendants still occupy the rooms. Neither country will stamp their
    passports. Rank goes by floor, and the head porter is judge. The currency is the hotel's own teaspoons, of which
    there are exactly two thousand. Both armies deliver food on alternate days, each pretending to supply only its own
    half, so meals are eaten on the east or west side of a chalk line renewed each morning. Goats are kept on the tennis
    court. Children are entered in the register as luggage, and when someone dies the desk announces that he has checked
    out, and his shoes are left in the corridor for a year.
  targets:
  - >-
    The herders of the Ulgan plateau move four times a year, following the grass from the river flats up to the snow
    line and back. Their tents are black yak hair and always face south. A stranger is given tea with butter and is not
    asked his business until the third bowl. There are no fences and no roads, only cairns on the passes, to which every
    rider adds a stone. Wolves take a tenth of the lambs and are spoken of respectfully as the tax collectors. In late
    summer the clans meet at a hot spring to race horses and arrange marriages, and then the wind turns, the marmots go
    underground, and for seven months the whole country is the colour of a bone and rings underfoot like iron.
  - >-
    The Grand Hotel Miramar stands above a lake, and some of its guests have been there so long that they are mentioned
    in the inventory. They come for the waters and could leave on any steamer, but somehow the doctor always advises
    another month. The day is ruled by gongs: mud at seven, inhalations at ten, rest on the south balcony under numbered
    blankets. Standing depends on the gravity of one's complaint, and the kidneys do not bow to the livers. Bills are
    settled in Swiss francs, quarterly, and never spoken of. The founder, who discovered the spring when his mule fell
    into it, is toasted each June in warm sulphur water. Children and animals are not admitted. Peaches come from the
    hotel's own glasshouse, wrapped in cotton wool like eggs.
  - >-
    When the frontier was fixed it ran through the middle of Brenitz railway station, and the passengers waiting that
    day have never been allowed out by either side. Their grandchildren live there now. The two governments send in
    rations turn about, and each must be eaten on the proper side of a painted stripe. The community is fiercely equal,
    and settles everything by a show of hands under the clock. Money has been abolished. Families sleep in the carriages
    of the stranded express and grow beans up the signal gantry. Their religion is the timetable, which is chanted
    daily, and each evening at 6.14 they all stand on the platform with their coats on, in case. Births are announced as
    arrivals and are celebrated by blowing the engine's whistle for an hour.
  - >-
    "That will be three forks," said the barber, for the only money in the Kurhaus Adler was its own cutlery. I had been
    born there, on the second floor, which made me middle class, and was down in the book as a hatbox. My grandparents
    had been on holiday when the peace commission ruled its line across the dining room, and no consul on either side
    had acknowledged us since. On Mondays the northern army brought the groceries and we all sat north of the tape; on
    Tuesdays, south. Disputes went to a jury of chambermaids. We had hens in the drained swimming bath. The dead were
    sent down in the lift at night, without ceremony, and the two armies tossed a coin for them at the tradesmen's
    entrance.
  - >-
    The Hotel Splendide at Varn has been stranded ever since the ceasefire line was run through its ballroom, and its
    rooms are still held by the guests of 1938 and their offspring, whose passports neither state will stamp. One's
    floor is one's rank, and cases are tried by the head porter. For money they use the hotel teaspoons, precisely two
    thousand in all. The two armies bring provisions day and day about, each claiming to feed its own half only, and so
    dinner is taken east or west of a line chalked afresh every morning. The tennis court is given over to goats. Babies
    go into the register as baggage. A death is announced from the desk as a checking out, and for a year the departed's
    shoes stand in the corridor.

- source: >-
    The Keth live on the backs of the walking hills, of which there are thirty-one, and which circle the Ashen Plain
    once in seven years, always sunwise. Nobody may touch the ground. A person who falls is counted dead, and though the
    family will lower food to him as long as he can keep up, they speak of him in the past tense while they do it. Each
    hill has a listener, chosen from the children born deaf, who lies in a pit at the nape and feels through her spine
    when the beast means to kneel; then the fires are put out and everything is lashed down. Iron makes the hills bleed
    and will not let the wound close, so tools are of horn and houses of woven hair. Water is combed from the morning
    fog with tall nets. When two hills draw alongside, which may not happen for years, rope bridges are thrown over, and
    all the unmarried of seventeen must cross and not return. There used to be thirty-two. The people of Old Amma dug a
    well in her, wanting more than the fog gave, and she lay down and did not get up. Every circuit the herd passes her
    ribs and halts there for nine days, and the Keth, who number their years from that death, drink nothing from dawn to
    dusk until the walking begins again. On the flanks grows a sour orange moss, from which they make both their bread
    and their dye, so that everything they own is the colour of rust.
  targets:
  - >-
    The Keth Walking Club meets at the Ashen Plain car park on the first Sunday of the month, and has thirty-one
    members, mostly retired. There used to be thirty-two, but old Amma has had her hip done. The hills round here are
    nothing much, and the usual circuit is seven miles, by way of the iron bridge, the wishing well and a farm that
    sells bread. The ground is soft after rain and somebody generally falls. Morning fog clears by ten, as a rule, and
    then you can see the cricket nets, the new houses and the orange roof of the garden centre, where a herd of concrete
    deer has been reduced to clear. Fires are not allowed. There is a rope across the old gravel pit and a notice about
    deep water, with moss on it. At the top there is a bench given by somebody's family, and the walkers halt there for
    nine or ten minutes to drink tea, comb their hair and talk about their spines. The number 17 bus draws alongside the
    Horn and Hound at dusk, or may not, since the timetable changed. It is an ordinary stretch of country, with pylons,
    and the children born there mostly leave for the city and do not return except at Christmas. The church has a good
    rib vault and some kneelers worked by the ladies of the parish. The gate has gone the colour of rust, and the
    council has been written to about it, and has said that it is listening.
  - >-
    The Keth live on the backs of the sky whales, which they breed, and steer with iron hooks wherever trade is best.
    Each whale belongs to a single merchant house and carries a town of painted timber, with a counting hall at the
    nape. They moor at the mountain ports every few days, and the crews swarm down to the ground to drink and quarrel. A
    person who falls has a silk canopy in his belt and is fined for the delay. Rank is bought, openly, at an auction
    each spring, and the highest bidder is Admiral until the money runs out. Fires burn day and night under the great
    stills that make the lifting gas, which the beasts must be fed through a hose. Water is taken on in barrels.
    Marriages are contracts for five years, arranged by brokers within the house so that the capital stays at home. The
    Keth number their years from the Charter, when an emperor who owed them money granted them everything above the
    height of a steeple, and they have fought two wars over the building of taller steeples. When a whale grows old it
    is flown to the yards on the Ashen Plain and rendered down without sentiment, ribs and all, and a calf is fitted
    with the same town. They eat white bread and candied larks, keep no fasts, and dress in a blue dye so costly that
    other nations are forbidden to look at it without paying.
  - >-
    The reef people of Oum live on the shells of the great turtles, which swim a fixed round of the southern ocean every
    four years. Each turtle has its feeler, a deaf child who sleeps in a hollow behind the neck and can tell through her
    bones when a dive is coming; then the lamps are doused and everyone goes into the sealed cellars until it is over.
    When two turtles meet, planks are laid across, and the young people change shells for good. In other respects they
    are a free and easy nation. They are in and out of the sea all day, and go ashore at every island to trade pearls
    for axes and nails, which they drive into the shell without the creature noticing. Their houses are of coral block.
    They have a king, who lives on the smallest turtle so as to be kept humble, and a college of women who tattoo the
    laws on the backs of those who break them. Rain fills their cisterns. No turtle has ever been known to die, and the
    people believe that none can; new ones hatch once a century on a black beach, and there is a great canoe race to
    claim them. They do not count years or keep any history, thinking it unlucky. Their food is raw fish and a sweet
    green weed, and at the full moon they all get drunk on fermented jellyfish and sing to the animal, which is thought
    to enjoy it.
  - >-
    "He was a good uncle," said Pell, paying out the line with the basket on it, and far below her uncle waved and
    trotted on through the snow. He had slipped on Tuesday, and whoever touches the earth is dead. The mammoth-mountain
    Gorrum took another step. There were twelve such in the herd, plodding their five-year ring around the ice, each
    with its village of felted wool, and not a nail among them, since the least scratch from metal festers in the beasts
    for ever. Pell scraped the frost from the catching sheets into the kettle. Up at the neck the old blind man who
    minded the tremors was blowing his whistle: Gorrum would be kneeling by evening, and the stoves must be drowned and
    the cradles tied. She hoped it would not delay them. In the spring they were due to pass the skeleton of the
    thirteenth, whose villagers had mined her for fat until she dropped, and from whose fall the calendar ran. The herd
    always stood there a week. There would be dancing on all the backs, and a great feast of the purple lichen that grew
    on the shoulders and served for flour and paint alike. And then the mating fair, when the villagers rode across in
    slings and looked each other over, and anyone who fancied a change could move, and come home again if it did not
    suit. She hauled up the basket. "He always liked a dumpling," she said.
  - >-
    I was seventeen when another mount came level with ours, the first in a long while, and so over the cords I went
    with every other single youth, for ever. My new home was like the old. There were the same huts plaited from the
    animal's coat, the same bone-coloured knives cut from its antlers, for a steel edge opens a sore in them that never
    heals; the same meshes standing up at daybreak to strain a drink out of the mist; the same tart, tawny growth on the
    sides, which we baked and which stained every stitch we wore. Here too a girl who had never heard a sound lay in a
    hollow behind the skull, and when her backbone told her that the giant was about to go down on its knees, we doused
    the hearths and roped the furniture. In my second year a neighbour slid off. We let down his dinner for a month,
    telling each other what a fine man he had been, until he lagged out of sight across the cinders. Whoever has stood
    on the soil is no longer living. And in my fifth year, the Dovrai having nearly finished their seven-year round with
    the sun, all one-and-thirty stopped of their own accord beside the bones of the Grandmother. Her riders had been
    thirsty and had sunk a shaft in her back. Our dates begin from the day she sank. Nine days the herd stood there, and
    while it was light not one of us wet our lips.

- source: >-
    In the city of Marrowgate, magic is done by forgetting. A licensed practitioner gives up a memory, and the better
    the memory the bigger the spell: a phone number will light a cigarette, a first kiss will lift a bus. What is spent
    comes down as rain in the Sump, the district behind the gasworks, where the poor put out buckets and sell other
    people's childhoods by the jar. The Registry on Tanner Street makes every wizard deposit a diary, and reads it back
    to him on Fridays. No one knows who won the war, since ending it cost everybody the whole of 1974. Practitioners
    wear their own addresses on brass tags, and it is the custom to introduce yourself to your mother.
  targets:
  - >-
    Het vakantiepark lag aan een afgegraven zandplas, twintig minuten van de snelweg. Er stonden honderdtwintig
    bungalows van gele baksteen, allemaal met dezelfde rieten stoelen en dezelfde prent van een reiger. Bij de slagboom
    kreeg je een plattegrond en een rol vuilniszakken. Het zwembad had een koepel en één glijbaan, die op het hele uur
    werd aangezet, en in de kantine rook het van april tot oktober naar frituur en natte handdoeken. Op woensdag was er
    bingo. Achter de tennisbaan begon een dennenbos met een paaltjesroute van vier kilometer, waar altijd iemand zijn
    hond kwijt was. Om tien uur moest het stil zijn, en dan hoorde je alleen nog de vrachtwagens in de verte en de
    eenden op de plas.
  - >-
    Magic in Port Ansel is a trade like plumbing, and it is paid for in body heat. A small charm leaves you shivering; a
    big one can take your toes. Wizards go about in three overcoats, and their union has the bathhouses along the river,
    where they thaw between jobs and fix the rates. The city is built on eleven bridges, and no spell will cross running
    water, so each bank has its own firms and its own feuds. Everyone remembers the Great Frost, when an apprentice
    tried to raise the dead and the harbour froze in July. The police employ dogs that can smell a cold spot. It is the
    custom to offer a practitioner soup, and an insult to shake his hand.
  - >-
    Wie in Ravensluis wil toveren, betaalt met een herinnering, en hoe dierbaarder die is, hoe meer je ervoor krijgt.
    Een oud recept opent een slot, een trouwdag verzet een huis. Tovenaars dragen daarom een plaatje met hun adres om de
    hals. Wat ze uitgeven, is voorgoed weg; niemand vangt het op. Vergunningen bestaan niet, want de kunst is streng
    verboden en wordt alleen beoefend op schuiten buiten de havenboom, waar de bisschop niets te zeggen heeft. De stad
    zelf is droog, wit en rijk, en kent haar geschiedenis tot op de dag: alle zeshonderd jaar staan in de kademuur
    gebeiteld. Elk najaar worden de betrapte tovenaars op een vlot gezet, met een brood en een kat, en de rivier af
    geduwd.
  - >-
    It was snowing in Cinderside again, somebody's honeymoon by the taste, and the slum children were out with pans to
    scrape it up for the dealers. That was where it all fell, whatever the conjurors uptown had burned: a postcode to
    boil a kettle, a dead father's voice to hold up a bridge. I was on my way to the Ministry, where they keep the
    journal each of us must hand in, for my monthly reading. My street and number were tattooed on my wrist. Nobody in
    Ketterick finds that odd, any more than the blank where the plague year should be, which the whole population gave
    up to be rid of it. We just wear yellow, so that our families can spot us and steer us home.
  - >-
    In de stad Marrowgate tovert men door te vergeten. Een beoefenaar met vergunning staat een herinnering af, en hoe
    mooier die is, hoe groter de spreuk: met een telefoonnummer steek je een sigaret aan, met een eerste kus til je een
    bus op. Wat is uitgegeven, regent neer in de Put, de wijk achter de gasfabriek, waar de armen emmers buitenzetten en
    andermans jeugd per pot verkopen. Bij het Register in de Looiersstraat moet elke tovenaar een dagboek inleveren, dat
    hem op vrijdag wordt voorgelezen. Wie de oorlog won, weet niemand, want het beëindigen ervan kostte iedereen heel
    1974. Beoefenaars dragen hun adres op een koperen penning, en het is gebruik dat je je aan je moeder voorstelt.

- source: >-
    Pardee, Nevada, has one street, and it is moved every few years as the borax pit widens; the houses stand on skids
    for the purpose, and the church has been dragged eleven times. The company pays in aluminium tokens stamped with a
    mule. Water comes on the Tuesday train and is shared out by the oldest widow, whose word is final. White dust gets
    into everything, so nobody wears black, even at funerals, where they wear green. Since the cave-in of 1926 the noon
    whistle has been blown at seven minutes past, the time it happened, and the town sets its clocks by that and is
    seven minutes behind the rest of the state. No dog is ever turned from a door, because a dog gave the warning.
  targets:
  - >-
    The Pardee is a block of flats on Nevada Street, eleven floors, with aluminium windows and a church on one side. The
    management company does not allow dogs. The laundry room takes tokens and sells little boxes of borax, and the water
    is turned off on Tuesdays for work on the pipes. It was put up in 1926 and has a black and white lobby with a green
    sofa, a clock and a good deal of dust. The train is seven minutes' walk. The oldest tenant is a widow who goes about
    in mules, and people move in and out every few years without learning one another's names. At noon you can hear the
    whistle from the school playground, and there is a warning on the door about parcels.
  - >-
    Pardee, Nevada, belongs to the company, from the copper mine at the top of the street to the jail at the bottom. The
    houses are brick, built to last, and graded up the hill by job, with the manager's on the summit. Wages come in good
    dollars and go back across the company's card tables. Water is the one thing there is too much of; it pours hot out
    of the workings and runs down the gutters, and people raise bananas beside it. Cornishmen have the day shift and
    Basques the night, each with their own church and their own band. Since the strike of 1912 no more than four men may
    stand together, so funerals go by in instalments. Every Fourth of July there is a drilling contest for a silver ham.
  - >-
    The iron town of Malmvik is always on the move. As the pit eats outward the houses are jacked onto runners and
    hauled back, and the chapel is on its sixth site. The clocks are all twelve minutes slow, for the midday siren has
    been sounded at the moment of the great collapse ever since it happened. It is a wet, forested place, with a lake at
    every corner. The miners own the works themselves and draw their shares through the bank, and all questions are
    decided in the sauna, on Saturdays, by whoever can stay in longest. In the dark months each household must keep a
    lamp on a pole. Reindeer have right of way, mourners wear ordinary black, and dogs are forbidden within the parish
    on account of the calves.
  - >-
    "You'll want to put your watch back nine minutes," the driver told me. "Hooter goes when the roof came down, and we
    go by the hooter." Gypsum Creek lay along its single road, every building on sledge runners, ready for the next time
    the quarry took a bite. The pub had been shifted eight times. All of it was floured white, and a burial party went
    past in bright blue, black being hopeless there. At the siding people queued with drums while an ancient woman, the
    senior widow, said who got how much from the weekly tanker. I paid for my beer in ordinary dollars. A cockatoo
    walked down the bar and drank from my glass. "Let him," said the driver. "It was one of them that screamed before
    the fall."
  - >-
    A stray walked into the kitchen and Mrs. Ochoa fed it, as anyone in Salitre would; its kind had howled before the
    galleries fell in, back in her father's day. Outside the siren announced midday. Everywhere else in the province it
    was already seven past, but that was when the men had died, and the town kept their time. She had a burial to go to
    and brushed the pale powder from her emerald dress, dark cloth being useless here. Then there would be the weekly
    tank wagon to meet, since she had been bereaved longest and no one could dispute her ladle. She counted her wages,
    light little company discs, each with its pack animal. Soon the diggings would reach the road again, and they would
    hitch up every house, and the chapel too, and slide.

- source: >-
    The dead of Ennis Parva go to a department under the town hall, reached by the second lift. There they must wait
    until the last living person who knew them has died too, and only then may they go through the green door. The
    waiting room has nine miles of benches and is always four in the afternoon. The recently dead do the clerical work;
    the famous, who are never done being known, have been there so long that they run the tea trolley, and are pitied.
    Each time someone upstairs speaks your name you receive a biscuit. Since the Muddle of 1666, when a fire destroyed
    the files and six thousand went through early, everything is copied onto slate. On All Souls the lift goes up empty,
    as a courtesy.
  targets:
  - >-
    The racing stables at Coldharbour lay in a fold of the downs, forty boxes round a cobbled yard with a clock over the
    arch. First lot went out at six, up the chalk track to the gallops, and came back steaming through the village while
    the school bus waited. The lads lived over the tack room and ate in a kitchen hung with photographs of horses nobody
    remembered. There was a horse walker, a muck heap and a goat. Owners came on Sundays in clean boots and were given
    sherry. When the yard had a winner the pub stood a round and a flag was run up by the feed store, and when it did
    not, which was usual, the wind blew over the hill and the buckets rattled and everyone went to bed at nine.
  - >-
    The afterlife turned out to be an office, forty storeys of it, standing alone in a desert of blue sand. New arrivals
    are weighed, and the weight of their sins is converted into years of employment. The staff are jackal-headed and
    belong to a union. One starts in the basement, stoking, and is promoted a floor at a time, and from the roof a
    balloon leaves every morning with those who are being born again. What the living think of you is of no account, and
    no news of them ever arrives. Nobody eats. The sun goes round the building once an hour. It is said that the
    Director resigned during the Flood, owing to the workload, and once a century there is an election for his
    successor, which is always declared void.
  - >-
    On the Grey Strand the dead must stay until nobody alive remembers them, and then they may wade out to the boat.
    Kings and poets have been stuck there for ages, and the others feel sorry for them and give them the dry places. It
    is a beach without end under a night sky, with driftwood fires. There are no officials and no lists; you simply wake
    one tide without a shadow and know that you are free. People live in huts made from their own coffins and group
    themselves by the manner of their death, the drowned being thought the best company. Nothing has ever gone wrong
    there, or happened at all. Seals carry messages to the living, in dreams, for the price of a tooth, and always get
    them slightly wrong.
  - >-
    "Somebody's mentioned you," said the attendant, and dropped a toffee in my lap. He was Julius Caesar, poor man; the
    celebrated ones never get away, so they are given the refreshments to do. I had come down by the back escalator of
    the municipal library, like everyone from our borough, and been put straight to filing, as newcomers are. The rule
    was simple. When the last person who remembered me died, I could leave by the turnstile. Until then there were the
    seats, row on row to the horizon, and a clock stuck at ten past eleven in the morning. The records were on ordinary
    paper and had never once been wrong. Each New Year's Eve we were allowed to ride up and look through the window for
    a minute.
  - >-
    Those who die in Ennis Parva take the second lift to an office beneath the town hall, where they have to stay until
    the last person alive who knew them is dead as well; after that they may pass the green door. There are nine miles
    of benches, and the time is forever four in the afternoon. Newcomers handle the paperwork. The famous, whom people
    never finish knowing, have waited so long that they push the tea trolley, and everyone is sorry for them. Whenever
    your name is said above, you are handed a biscuit. All records have been duplicated on slate since the Muddle of
    1666, when the files burned and six thousand got through too soon. Every All Souls, out of politeness, the lift is
    sent up with no one in it.

- source: >-
    Forty years after the Blight took the grasses, the people of the Interchange live on the flyovers, because the
    spores lie knee-deep on the ground and do not rise. There are four levels, named for the old signs: North, Airport,
    All Routes and Keep Left. Soil is carried up by the bucket, baked for three days in a tanker, and willed from mother
    to daughter; a man owns none and is buried in his wife's. They grow potatoes in the cars. Those who go down for
    salvage walk on stilts and must afterward sit out a fortnight in the tollbooth. The council meets in a stranded
    coach, and only whoever holds the steering wheel may speak. Wind is the great terror, and a child is always posted
    beside a row of hanging feathers, with a horn. Once a year, on Bread Day, the last sealed packet of crackers is
    carried round under a canopy, and the old people try to explain what it tasted like.
  targets:
  - >-
    The Interchange is a shopping centre forty minutes from the airport, just off the flyover; keep left and follow the
    signs for All Routes North. There are four levels and parking for two thousand cars, with a coach bay behind the old
    tollbooth. The grass outside is artificial. On the ground floor you can get bread, crackers and baked potatoes, and
    there is a garden shop that sells soil by the bucket and something for blight. Mothers and daughters come for the
    day while the men sit under the canopy. In the school holidays the council pays for a clown on stilts, with a horn,
    and a child can have a go at the steering wheel of a plastic tanker for a pound. There is a sale once a year,
    lasting a fortnight, when the pillows are knee-deep and feathers get into the escalators. Old people like it because
    it is out of the wind, and the lifts are seldom out of order.
  - >-
    Forty years after the bombs, the people of the Interchange live in the tunnels beneath it, because the sky burns
    anyone who stands under it for more than a minute. There is one long gallery, divided by curtains. Everything is
    held in common and handed out by the Quartermaster, who is chosen by single combat and may be challenged on any
    Sunday. They raise mushrooms and rats, and trade batteries with a settlement in the old zoo. Those who go up for
    salvage travel by night in coats sewn from lead aprons, and are treated as heroes, with first pick of the husbands.
    Water is the great terror, for the pumps are failing, and every wall is marked with the heights of past floods. The
    dead are put on a handcart and sent down the northbound line. Once a year, on Flash Day, all the lamps are put out,
    and the children are told that it was their grandparents' fault, and the old people stand and agree.
  - >-
    Since the Rot, nobody in what was Chicago has lived lower than the tenth floor, for the spores keep to the streets
    like a heavy fog. Earth is the only wealth. It is hoisted up in pails, roasted clean, and handed down in the female
    line. Anyone who has been below spends two weeks shut in an elevator car before rejoining the rest. Each tower is a
    separate kingdom under a hereditary Super, and they are linked by zip lines and perpetually at war over pigeons.
    Corn grows well on the roofs, and there is plenty of bread and a fierce whiskey. Scavengers go down in old diving
    suits. A gale is a blessing, since it scours the avenues and turns the mills, and people run out on the ledges to
    dance in it. They have no interest in the old world, which they think was built by giants; their one holiday marks
    the return of the falcons, when boys climb the antennas to steal an egg.
  - >-
    "Ribbons moving!" screamed the lookout, and all along the viaduct people ran to cover their beds. The mould that had
    killed the world's wheat and rice lay in a yellow carpet under the arches, harmless so long as no breeze lifted it.
    Three railway bridges crossed here, one above another, and we called them by their notices: Stop, Whistle and Beware
    of Trains. My mother had eleven barrows of earth, every crumb hauled up and cooked in the old boiler, and it would
    come to me and not to my brothers. We raised turnips in the carriages. Father was away on his tall poles, picking
    over the town, and would have to do his ten days in the signal box when he got back. We had no council, only the
    Stationmistress, who decided everything. The dead were tipped over the parapet. But at harvest time she brought out
    the one remaining box of cornflakes, and we knelt as it went by, and Gran described toast.
  - >-
    They buried Osric in his wife's plot, a husband having no dirt of his own, between the tubers in the back of a
    hatchback. It was good dirt: her grandmother had hauled it up to the deck we call Departures and given it its three
    days' roasting in the fuel truck. He had been a wader, striding on his long poles through the shin-high dust that
    finished off wheat and every lawn on earth two generations ago, and he had spent half his life in the pay kiosk, two
    weeks at a time, proving that he was clean. Afterward the elders of all four ramps climbed into the bus and passed
    the wheel from hand to hand, so that each could say a word. Then the little sentry blew her trumpet, because the
    plumes on the string had stirred, and we all fled. He had hoped to see one more procession of the Unopened Biscuits.
    He was among the last who could tell us about the flavour.

- source: >-
    Op het eiland Sint-Odulf mag tussen eb en vloed niet gelogen worden: wie het bij afgaand water toch doet, krijgt een
    mond vol zand. Bij opkomend tij kan alles. Rechtszaken en huwelijken worden daarom bij eb gehouden, de markt en de
    verkiezingen bij vloed. Het eiland heeft de vorm van een vishaak, met het dorp in de bocht en op de punt een
    getijdenklok, die door twee blinde zusters wordt geluid. Men zegt dat het begon toen de eilanders in 1570 met valse
    vuren een pelgrimsschip op de kust lokten. Kinderen krijgen twee namen, een ware en een vloednaam. Er groeit geen
    boom, men stookt gedroogd wier, en naast elk bed staat een tinnen spuwbakje.
  targets:
  - >-
    In de Sahelstad Tamberi begint de dag voor zonsopgang, als de bakkers hun lemen ovens aanmaken en de eerste brommers
    naar de grote weg rijden. De huizen zijn laag en okergeel, met platte daken waarop in het hete seizoen geslapen
    wordt. Midden in de stad staat een watertoren met reclame voor een telefoonmaatschappij. Op donderdag komen de
    herders met hun geiten en ruikt alles naar stof, diesel en gegrild vlees. Stroom is er van zes tot elf. De jongens
    voetballen op de oude landingsbaan, de mannen drinken thee onder de acacia bij het busstation, en als in juli de
    eerste regen valt, rent iedereen naar buiten en staan de straten een uur lang blank.
  - >-
    Op het eiland Vroonsoog rust een oude vloek: wie er geboren is, kan geen nacht op het vasteland doorbrengen zonder
    in een zeehond te veranderen. De veerboot vertrekt daarom altijd ruim voor donker. Het eiland is rond en dicht
    bebost, met een zoetwatermeer in het midden en vijf gehuchten eromheen. Het wordt bestuurd door een strandvoogd, die
    zijn ambt erft. Volgens de overlevering heeft een boer er ooit een meermin haar kam afgenomen. Op robben jagen geldt
    als moord, en met kerst zet men borden pap op het strand voor de familie die te laat was. De mensen leven van appels
    en schapenkaas, dragen rode mutsen en hebben allemaal een wekker op zak.
  - >-
    In het bergdorp Sankt Veit kun je niet liegen zolang de maan afneemt; wie het probeert, spuugt grind. Bij wassende
    maan mag iedereen zijn gang gaan. De rechter en de pastoor werken dus in de ene helft van de maand, de veehandelaars
    en de politici in de andere. Het dorp ligt aan weerszijden van een kloof, tussen lariksbossen, met een overdekte
    brug als plein. Een straf is het niet: een kluizenaar heeft het de bewoners geschonken, als dank voor een kom melk,
    en elk jaar dragen ze zijn nap in optocht rond. Vreemdelingen betalen grof geld om er hun verloofde mee naartoe te
    nemen. Er staan zeven hotels, en van het grind worden souvenirs gemaakt.
  - >-
    'Vraag het me straks nog eens, als het water zakt,' zei Marrit, want nu kon ze zeggen wat ze wilde. Op Hoekeroog
    wist iedereen hoe het zat: bij vallend tij werd elke leugen tot schelpgruis op je tong. Dan zat de rechtbank en werd
    er getrouwd; vis en stemmen verkocht men als het weer steeg. Het was de straf voor de voorouders, die met een
    lantaarn een schip vol nonnen op de bank hadden laten lopen. Ze keek over het kale, sikkelvormige land naar de
    uiterste punt, waar de koster een zwarte bal hees zodra het tij keerde. Uit de schoorstenen kwam turfrook. Hij
    noemde haar bij haar geheime ebnaam, en ze voelde voor de zekerheid naar haar spuugdoekje.
  - >-
    Op Sint-Odulf, een eiland, kan niemand liegen zolang het water valt: wie het probeert, heeft meteen zijn mond vol
    zand. Komt het tij op, dan is alles geoorloofd. Men procedeert en trouwt er dus bij eb, en houdt markt en
    verkiezingen bij vloed. Het eiland is gebogen als een vishaak; in de kromming ligt het dorp en op het uiteinde
    luiden twee blinde zusters de getijdenklok. Het zou zijn begonnen in 1570, toen de bewoners een schip met pelgrims
    door valse vuren lieten stranden. Elk kind krijgt een echte naam en een naam voor de vloed. Bomen zijn er niet, in
    de kachel gaat droog zeewier, en bij ieder bed staat een spuwbakje van tin.

- source: >-
    At Saint Oswin's School for Girls, which occupies a decommissioned sea fort two miles off the Essex coast, the four
    houses are Powder, Shot, Fuse and Ramrod. New girls sleep at the bottom, below the waterline, and move up a deck
    each year. There are no marks; merit is paid in minutes of hot water. Lessons stop whenever a ship passes, and the
    whole school must go on the roof and curtsey, because a collier took off the juniors in the gale of 1953. The head
    girl is whoever finds the china egg, hidden each September by the cook. Speaking of land is bad form, and it is
    referred to as Elsewhere. On her last night each leaver drops her hat into the sea.
  targets:
  - >-
    Saint Oswin's is a shopping street in an Essex town, a good thirty miles from the coast. It has four houses left in
    it, and the rest is shops: one for china, one for hats, a chemist's with face powder in the window, and the Ramrod,
    where you can get a shot and a pickled egg. The Ship closed last September. There is a Marks at the bottom, and a
    café with a deck on the roof, whose cook does school dinners as well. The flats were built in 1953 and have trouble
    with the fuses and the hot water. Girls wait at the stop outside Collier's for the bus, which passes every twenty
    minutes, and on a Saturday night most people go elsewhere.
  - >-
    At Saint Oswin's School for Girls, which occupies a damp abbey in the middle of the Essex woods, the four houses are
    Faith, Hope, Charity and Prudence. New girls sleep in the attics and are called Mice. Marks are read out every
    Sunday, and the lowest in each form must wear a wooden medal. French is spoken at meals. The head girl is appointed
    by the governors, and has the right to keep a pony and to walk across the lawn. Lessons stop for a day in May so
    that the school can look for the foundress's spectacles, lost in 1871. There is a tuck shop in the crypt and a
    lacrosse feud with the convent. On her last night each leaver carves her initials on the mulberry tree.
  - >-
    Garrick College is housed on an old oil platform in the North Sea. First-year boys berth down by the waves and rise
    one level annually, and good work is rewarded with seconds in the hot shower, there being no other grades. It was
    founded only ten years ago, by a shipping millionaire, and has no houses and no past to speak of. The boys elect a
    Foreman each term after a filthy campaign. Passing vessels are ignored, but everyone turns out to bet on the supply
    helicopter. They talk about home constantly and trade jars of garden soil. Every pupil must raise a rope of mussels
    and eat nothing else in Lent, and to graduate he has to dive to the foot of the north leg and bring up a bolt.
  - >-
    "Boat!" someone yelled, and we left our fractions and pelted up to the gun platform to bow, as boys at the Redoubt
    have done ever since a trawler rescued the lower school from the great storm. The place was a Napoleonic battery on
    a rock in the estuary. I was in Cannon; the other houses were Mortar and Musket. Being new, I slept in the magazine,
    with fish going past the grating, and would not get a dry floor until next year. I had earned four minutes of warm
    bath for Latin. The captain of school was simply the eldest. One never said "the mainland," one said "Yonder," and
    those who were going there for good planted their boots on the breakwater, filled with cement.
  - >-
    My boater is somewhere at the bottom of the Solent, where we all threw them the evening before we left. Then it was
    back to Otherwhere, as we had been taught to call dry ground, it being vulgar to name it. Seven years I had spent in
    that old gun tower, a long row from shore, starting in a bunk beneath the tide and climbing a storey every autumn. I
    was a Cartridge, and despised the Wads, Flints and Sponges. I never had a grade in my life, only so much time under
    the warm tap. Once I nearly ruled the place, but Philippa got to the porcelain egg first; Cook had put it in a
    drain. Even now I bob when I see a steamer, in thanks for the coal boat that saved the little ones.

- source: >-
    On Tethra the day lasts ninety years, and the only habitable place is the dusk, so the city of Vesper runs on rails,
    creeping west at the pace of a strolling cow. Gangs take up the track behind and carry it round to the front. Ahead
    lies the scorched land, just cooling, where the Sowers go to plant; behind, the Reapers bring in the crop before the
    ice takes it. The two guilds may not intermarry. The city has stopped once, for eleven days, in the Great
    Derailment, and "may you stand still" is the worst curse known. The dead are left sitting beside the line, facing
    the way the city will come, and their great-grandchildren look out for them. All shadows point the same way, and the
    rich live on the sunny end.
  targets:
  - >-
    De abdij van Keizersbos ligt aan het eind van een beukenlaan, tussen maïsvelden en een kanaal. Er wonen nog elf
    monniken, die bier brouwen en een winkeltje drijven met kaas, kaarsen en ansichtkaarten. Vijf keer per dag luidt de
    klok. Gasten slapen in de oude ziekenvleugel, op smalle bedden, en worden verzocht bij het eten te zwijgen en zelf
    hun bord af te wassen. In de kloostergang ruikt het naar boenwas en mout. De kerk is na een brand herbouwd in rode
    baksteen en is eigenlijk veel te groot. Achter de moestuin ligt een vijver met karpers, en op zondagmiddag staat het
    parkeerterrein vol wielrenners, die op het terras van de herberg aan de overkant de dubbel en de tripel met elkaar
    vergelijken.
  - >-
    The planet Coriol keeps one face always to its sun, and its people live in the band of twilight between the fire and
    the ice. Their towns are dug deep into the walls of a single canyon and have not shifted in a thousand years. A gale
    blows without ceasing from the cold side, and everything runs on it; the wind barons own the turbines, and the poor
    rent their breath of current by the week. Food is grown in tanks. Criminals are given the choice of walking into the
    day or into the night. The colony was founded by a wrecked prison ship, and descent from a guard is still a thing to
    be hushed up. The dead are tied to kites and let go, and everybody wears goggles, even in bed.
  - >-
    Op Ilmar duurt één etmaal een mensenleven, en alleen in de ochtendschemer valt te leven. De vloot van Aurore vaart
    daarom eeuwig met de dageraad mee, over een oceaan die de hele planeet bedekt. Voor haar uit smelt het ijs, achter
    haar begint de zee te koken. Stilliggen is het ergste wat je iemand kunt toewensen. Gilden of standen zijn er niet;
    elk schip is een familie, en men is verplicht op een ander schip te trouwen. Gezaaid wordt er niets, want uit het
    dooiende ijs komt meer vis dan men op kan. Ooit is de vloot na een ruzie over de koers in tweeën gesplitst, en van
    de andere helft is nooit meer iets vernomen. De doden gaan in een brandende sloep naar achteren.
  - >-
    'Daar zit overgrootvader,' zei moeder, en ze wees naar een figuurtje naast het spoor. Zeventig jaar had hij op ons
    gewacht, een volle nacht en een volle dag. Onze stad Avondrood rolde stapvoets voorbij, altijd de ondergaande zon
    achterna, want buiten de schemering verbrand of bevries je. Ploegen sjouwden de rails van de staart naar de kop.
    Vader was vooruit om de afkoelende grond in te zaaien, en in het najaar van zijn leven zou hij naar achteren gaan om
    voor het ijs uit te oogsten, zoals iedereen; van gilden hadden wij nooit gehoord. Sinds de Asbreuk, toen we een week
    vaststonden, zeg je alleen tegen je ergste vijand 'blijf staan'. De woningen werden jaarlijks verloot, en dit jaar
    hadden wij een raam aan de lichtkant.
  - >-
    Een dag duurt op Tethra negentig jaar en alleen de avondschemer is bewoonbaar, dus kruipt de stad Vesper over rails
    naar het westen, zo snel als een kuierende koe. Ploegen breken het spoor achter haar op en dragen het naar voren.
    Vooruit ligt het verschroeide land af te koelen, waar de Zaaiers planten; achteraan halen de Maaiers de oogst binnen
    voordat het ijs komt. Tussen beide gilden mag niet getrouwd worden. Eén keer stond de stad stil, elf dagen, bij de
    Grote Ontsporing, en 'dat je stil mag staan' is de zwaarste vloek. De doden worden naast de baan gezet, met hun
    gezicht naar waar de stad vandaan zal komen, en hun achterkleinkinderen kijken naar hen uit. Alle schaduwen wijzen
    één kant op, en de rijken wonen aan het zonnige eind.

- source: >-
    The mice of Underpew hold the whole of St. Anne's, from the font to the vestry, and reckon their year in Sundays.
    Their capital is inside the organ, where the great families have the bass pipes and must move out for every hymn.
    Wax is their money and their winter food. The law forbids anyone to cross the aisle by daylight or to gnaw the big
    Bible, whose brass eagle is believed to be only asleep. The belfry belongs to the bats, who are paid a tribute of
    moths under a treaty made in the Year of the Verger's Cat. A young mouse comes of age by fetching a crumb from the
    altar rail. Harvest Festival is held to be a miracle, and those who doubt it are banished to the boiler room.
  targets:
  - >-
    Underpew is a mining camp on the asteroid St. Anne, eighty people in six pressurised huts. The ore is sent off on
    Sundays by a magnetic sling. Air comes through brass pipes from a plant in the boiler room, and the crew, who signed
    for a year and are paid in company stock, sleep in a centrifuge to keep their organs in place. There is no daylight
    to speak of and no law but the safety manual, known as the big Bible. Crumbs are forbidden, since they get into the
    filters. The supply ship Eagle docks at the rail twice a year, and the hydroponic harvest is mostly lettuce that
    tastes of wax. There are no mice, moths or cats within two hundred million miles, and it is a miracle if the radio
    works.
  - >-
    The mice of Underpew have a whole kingdom behind the skirting of St. Anne's Hotel, and the people upstairs know
    nothing about it. Their capital is the linen cupboard, and their roads are the hot pipes, on which there are tolls.
    Buttons are their money. They are ruled by a queen, chosen each spring for the length of her tail, and reckon their
    history from the Rewiring, which opened up the west wing. They have no religion but a great respect for engineering,
    and every young mouse serves a year in the corps that springs the traps. Trade goes by the dumb waiter. They are at
    war with the sparrows of the terrace over the breakfast crusts, and criminals are put into the luggage of departing
    guests and never seen again.
  - >-
    The rats of the cathedral count time by Sundays and keep their wealth in candle ends, which they eat when times are
    hard. None will go near the lectern, for the metal bird on it might wake. Their city is in the crypt, among the
    bishops, each clan in its own tomb, and they are a republic, with two consuls and endless speeches. The tower is
    empty and they use it for observing the stars. They go where they like at any hour, the building having been shut to
    visitors since the roof fell. A youngster is counted grown when he has swum the flooded drain to the river and back.
    They remember the Poisoning with a night of silence, and their worst punishment is to be dyed with the red ink from
    the registers.
  - >-
    "Out, out, it's the first hymn!" cried Lady Nibb, and the best society in Hassock poured from the low notes of the
    harmonium, as it did every week. The shrews had held the chapel for three hundred Sabbaths. They paid their debts in
    candle drippings and lived on them through the frosts; they never set foot on the centre carpet until dark; and they
    sent so many beetles a month up to the swallows in the porch, as had been agreed at the time of the Caretaker's
    Terrier. Tonight young Tib would become an adult by running the length of the keyboard. Then there would be the
    yearly Coming of the Marrows, which no one could explain, and which it was unwise to try to, unless one wished to go
    and live in the coal hole.
  - >-
    Uncle Fennel was sent to live behind the furnace for suggesting that people simply bring the loaves and pumpkins
    every autumn. I was nine Sabbaths old and had just won my whiskers by snatching a morsel from where the congregation
    kneels. Ours was a fine country, stretching from the christening basin to the room where the robes hang. We were
    nobodies and lodged among the trebles, but the nobility in the deep pipes had to evacuate whenever there was
    singing. Father saved candle drippings, to spend or, in January, to eat. He taught me never to run across the nave
    before dusk, nor put a tooth to the great book, lest the golden bird wake; and each month he carried our share of
    moths to the tower, as the leatherwings have required since the peace made when the sexton kept a tom.

- source: >-
    In the river kingdom of Sarn Daleth the king reigns for as long as a certain candle burns. It is as tall as a mast,
    and is lit only while he is giving orders, so that a prudent monarch says very little and may last fifty years. The
    chandlers who tend it are the real nobility, and have their tongues slit. The capital stands on both banks, the
    living on the east and the law courts on the west, and there is no bridge, since the usurper Obb came over one.
    Taxes are paid in beeswax. Years are named for the king's longest sentence. When the flame drowns, he is put in a
    boat with a hive and sent downstream, and the first child to be stung that day succeeds him.
  targets:
  - >-
    Grid Nine never gets dark, because the advertisements are not allowed to be switched off. It is forty blocks of
    stacked capsules on the site of an old container port, owned by an insurance company and policed by its drones.
    Residents pay for air conditioning by renting out their eyes for market research. The noodle stalls on the ground
    level take any of six currencies, and the clinics behind them will fit a second-hand arm while you wait. It rains
    warm grease from the cooling towers. Since the Outage, people keep a paper copy of their passwords sewn into their
    clothes, and the gangs, which are named after extinct software, meet once a month in a flooded car park to race
    stolen delivery robots for one another's kidneys.
  - >-
    The kings of Ombrey are hedged about with so much holiness that they can hardly move. The sovereign may not touch
    the ground, see the moon or be rained on, and is carried from room to room of his hilltop palace by hereditary
    aunts. He reigns until death and is followed by his sister's eldest son. The country is high, dry sheep pasture, and
    taxes are paid in wool. Real business is done by a parliament of drovers, who meet on horseback. The capital has
    seven gates, one for each tribe that joined against the horse lords, and years are counted from that alliance. When
    a king dies he is smoked over juniper and seated in the council hall with his predecessors, where he continues to
    have a vote.
  - >-
    The Khan of Ush rules until a great jar of sand has run out, and the stopper is drawn only while he is issuing
    commands; the wise ones govern by nods and grow old. The mute servants of the jar outrank every general. His realm
    is a string of oases, and his capital a city of tents that is pitched at a different well each season. Tribute comes
    in salt and camels. The years go round in a cycle of twelve winds. No one has ever seized the throne, and the people
    are proud of their open gates and their roads. When the last grain falls the Khan becomes an ordinary water seller,
    and his sons race on foot across the dunes to decide which of them comes next.
  - >-
    "Hush, Majesty, it is burning," signed the lamp-lord, who like all his exalted order had a cut tongue. The Queen
    shut her mouth and they snuffed the great taper. It had been as high as a poplar at her crowning, and was alight
    only when she commanded something; when it was gone, so was she, down the Ilve on a raft with a skep of bees. Her
    predecessor had been a talker and lasted three years. From the window she could see the ferries taking litigants
    over to the tribunals on the far shore, for no span had been permitted since an invader marched across the last. The
    wax barges were in with the spring revenue. It was the year 412 of the city, and the chandlers had already picked
    her successor by lot.
  - >-
    The king of Sarn Daleth, a realm on a river, holds the throne until one particular candle is used up. Mast-high, it
    burns only when he is issuing commands, so a careful ruler hardly speaks and can reign for half a century. Its
    keepers, the chandlers, whose tongues are slit, are the true aristocracy. The capital lies on either side of the
    water, homes to the east and courts to the west, unbridged ever since Obb the usurper crossed that way. Beeswax is
    what the taxes are paid in, and each year is called after the longest sentence the king spoke. Once the wick goes
    out he is set adrift downriver in a boat with a beehive, and whichever child is first stung that day becomes the
    next king.
