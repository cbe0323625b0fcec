# Model-written and model-labelled pairs that the embedded judge is fitted on, and no part of the validation set.
# Each family has one source, and five targets from clearly different to near-identical.

- source: >-
    I was nine when we left the island, and I have never been sure that I remember it rightly. I thought then that my
    father had sold the boat; I know now that he lost it at cards. I stood at the rail and felt nothing but pride in my
    new shoes. You will think me a cold child, and perhaps I was. My mother kept her back to the shore, and I wondered
    why she would not wave. Years later I understood. I believed that we were going on a holiday, and I remember hoping
    that it would not be a long one, because I had left a crab in a bucket and was afraid for it.
  targets:
  - >-
    The ferry leaves at ten. A man, a woman and a child stand on the rear deck. The man lights a cigarette and throws
    the match over the side. The woman faces the funnel. The child lifts one foot, then the other, and rubs each shoe
    with a sleeve. Gulls follow the wake as far as the buoy and turn back. A sailor coils a rope. The island becomes a
    grey line and then is gone. The man goes below. The woman opens a bag, takes out an apple and cuts it in three. On
    the quay a bucket stands in the sun.
  - >-
    The inspector arrived at the farm a little after four. He walked round the barn, measured the gate and spoke briefly
    to the labourers. The farmer's wife brought out tea, which he drank standing. Meanwhile, in the village, the
    constable had found the bicycle, and the doctor was finishing his report. It rained toward evening. The inspector
    returned to the inn, where he ordered a chop and wrote two letters. At nine the farmer came to the back door and
    asked for him. They talked for an hour in the yard, and afterwards the farmer went home across the fields.
  - >-
    I am standing in the queue and I think I have forgotten the form. I feel in my pocket. It is not there. The woman
    ahead of me is arguing about a stamp, and I hate her, I hate her coat. My heart is going. I wonder if they will send
    me home again. I know what the clerk is going to say, and I am already ashamed. The line moves. I move with it. I
    try the other pocket and there is something, but it is only a bus ticket. I want to sit down on the floor. Now he
    looks up, and it is my turn.
  - >-
    I took the job at the cannery the summer after school, because I wanted a motorcycle. I thought the foreman disliked
    me, and I was right. My place was at the end of the belt, where I stacked tins until my wrists ached. I felt very
    grown up. There was a girl on the labelling machine, and I spent July wondering how to speak to her. In August I
    managed it, and she asked me to move my cart. I walked home that night along the river, perfectly happy, and I
    decided that the motorcycle could wait.
  - >-
    I was twelve when the theatre burned, and I cannot be certain that I recall it fairly. I supposed then that my aunt
    had gone back for the cat; I know now that it was for the takings. I sat on the kerb and felt only delight at being
    up so late. You will call me a heartless boy, and maybe I was. My uncle held his hat before his face, and I wondered
    why he would not look. Long afterwards I realised. I imagined that it would all be rebuilt by Monday, and I remember
    wishing that it might take longer, because I had not learned my lines and was ashamed of it.

- source: >-
    She wondered whether he had noticed the stain. Of course he had; he noticed everything. Clara moved her glass an
    inch to cover it and felt her neck grow hot. Why had she come? The others seemed so easy with their forks and their
    opinions, and she knew that if she spoke her voice would come out wrong. He was saying something about Lisbon. She
    thought of her own kitchen, the one chair, the radio, and longed for it. Perhaps she could be ill. But then he
    turned and looked at her, and she could not tell what the look meant, and she realised that she was going to stay.
  targets:
  - >-
    Now listen, reader, for I am going to tell you about a dinner, and I warn you that I am not impartial. I am the one
    carving. You see the woman at the end, with the glass? You think she is shy. I say she is proud, and I am telling
    this story, so you will have to take my word. I have no idea what goes on in her head and I do not care. Pass your
    plate. In a moment I am going to mention Lisbon, and you must laugh, because it is my only anecdote and I am too old
    to get another.
  - >-
    I drove the night bus for eleven years, and I saw most things. One winter a man got on with a wardrobe. I told him
    it needed a ticket, and he bought it one. We went all the way to the depot with it standing in the aisle, and the
    other passengers hung their coats in it. I reported the matter, as I was bound to. My supervisor wrote it down and
    asked me whether it had been a single or a return. I left the company that spring, and I took up gardening, which
    paid less but was quieter.
  - >-
    The three partners met on Friday. Abbott arrived first and took the chair by the window. Baines came with the
    accounts, and Cole, who had walked, came last and wet. They went through the figures line by line. Abbott proposed
    selling the warehouse. Baines objected, and Cole asked for the heating to be turned up. At noon a clerk brought
    sandwiches. They voted twice, with the same result, and Baines put the papers back in his case. He shook hands with
    Cole but not with Abbott. The firm was wound up in March, and the warehouse became a cinema.
  - >-
    Tomas thought the ice would hold. He had crossed here every winter, and he felt foolish for hesitating. Behind him
    the dog whined, and he wished he had left her at home. He took a step and listened. The far bank seemed a long way
    off in that light. He remembered his brother's warning, and was annoyed by it all over again. It was nearly four,
    and the village lay two miles beyond the lake. He knew that the road would take an hour longer. He stood a while,
    then he turned back, and he hoped that nobody had seen him.
  - >-
    He wondered whether she had read the letter. Naturally she had; she read everything. Owen shifted his chair a little
    toward the door and felt his hands turn cold. Why had he sent it? The others seemed so calm with their files and
    their coffee, and he knew that if he stood his knees would give way. She was saying something about budgets. He
    thought of his old desk, the window, the plant, and ached for it. Perhaps he could resign. But then she stopped and
    smiled at him, and he could not guess what the smile meant, and he understood that he was going to wait.

- source: >-
    I was twelve the summer I told on Mr. Abara, and I did not know, as I know now, that a thing can be true and still
    be a lie. I had seen him take the coal. That much I will grant the child I was. But I had also seen the baby's blue
    hands, and I left those out, because the stationmaster had a jar of barley sugar and nobody had ever listened to me
    for so long. I remember feeling tall. It would be three weeks before the family was put on the road, and thirty
    years before I tried to find them. I have told myself that I could not have foreseen it. Perhaps so; though I
    notice, writing this at seventy, that I took care to eat the sweet before I got home.
  targets:
  - >-
    A station office, afternoon. A girl of about twelve stands before the desk with her hands behind her back. The
    stationmaster puts down his pen.

    "Abara," he says. "You're sure."

    "He had a sack. He took the coal from the siding."

    "Anything else?"

    The girl looks at the jar on the shelf. "No, sir."

    He writes for a minute, blots the page, and takes the jar down. She picks out a barley sugar. Outside, a goods train
    passes, and the window shakes in its frame. Across the tracks a woman walks up and down before a cottage with a baby
    inside her coat. No smoke comes from the chimney. The girl crosses by the footbridge, stops at the top, unwraps the
    sweet and puts it into her mouth.
  - >-
    I'm in the stationmaster's office and my heart's going like mad. He's actually put his pen down. For me! I say it
    again, louder, Mr. Abara took the coal, I saw him, he had a sack, and he nods and writes it in the big book. There's
    a jar of barley sugar right behind his ear. I'm trying not to look at it. Is there anything else, he wants to know.
    There's the baby, its hands were a funny colour, but that's not about coal, is it? So I say no, sir. He's reaching
    up. He's getting the jar down! I take the biggest one and it's stuck to another one and he lets me have both. I
    think this might be my best day. I wonder what's for tea.
  - >-
    I joined the survey ship in 1961, at nineteen, and spent two seasons charting the approaches to the sound. We were a
    happy company. I was put in the second launch under a petty officer named Gillies, who taught me to read the bottom
    from what stuck to the lead, and I remember being thoroughly cold and thoroughly content. Nowadays the whole job
    would be done by satellite in an afternoon. We found one rock that was not on the old charts, and it was later named
    after the captain's wife. Gillies went on to run a hotel, and I believe did well out of it. I left the service in
    1964, for no better reason than that my father needed help in the shop, and I have always been glad to have had
    those years.
  - >-
    When I was twenty-six I let my partner's name be left off the patent. I say "let"; it has taken me most of my life
    to distrust that word. The young man I was believed he was merely avoiding a fuss, and he could not know that the
    little valve would go into every kettle in Europe. You will have one in your kitchen; go and look, if you like.
    Ferenc, for his part, went home that night perfectly happy, thinking about his daughter's recital and how he might
    afford the dress. I remember watching him to the tram. He would be dead in nine years, still renting. I used to say
    I had always meant to put it right, and I suppose I did mean to, in the restful way one means to learn Italian.
  - >-
    My mother asked me to stay one more night, and I said that I had a meeting. There was a meeting; I have always been
    scrupulous about having the excuse I give. I was forty then, and thought of myself as a person under great pressure,
    and I could not see what is so plain from here, that she had put on lipstick to ask. I remember the relief of the
    car door closing. She had eleven days left, and I would spend the last of them choosing tiles. For a long while I
    maintained that she had seemed well. It may be that she did. But the woman who drove away that evening did not look
    in the mirror at the corner, as she always had, and I am old enough now to know why not.

- source: >-
    Our readers will already have suspected that Mr. Thackwray did not go to Bath for his liver; and since we have the
    privilege, denied to his wife, of looking into his pocket-book and his heart, we may as well confess that there was
    very little in either. He believed himself to be in love. Mrs. Thackwray, who was at that moment counting the spoons
    forty miles off, believed him to be incapable of it, and we are bound to say that she was the better judge. As for
    the young lady, she thought of him, when she thought at all, as a kind of elderly umbrella. Let us not be severe
    upon any of them. Which of us has not mistaken being useful for being adored? He was to be undeceived before
    Michaelmas; but we shall leave him for one chapter more in the enjoyment of his new waistcoat.
  targets:
  - >-
    cant sleep. the drip in the next bed keeps beeping and nobody comes. I've pressed the thing twice. My leg is there,
    I can see the shape of it, but it feels like someone else left it in the bed. What time is it? Still dark. There's a
    nurse going past now, no, gone. I want water. I want my own pillow and I want Dev to answer his phone, why isn't he
    answering, he said he'd keep it on. Maybe he's driving. Maybe he's outside right now looking for change for the car
    park. I'll count to a hundred and then I'll press it again. One, two. My mouth tastes of rubber. Somebody's crying
    down the corridor, or laughing, I can't tell from here. Nineteen. Twenty. Oh, here's the pain again, here it comes,
    all right, all right.
  - >-
    The levy was announced on a Monday. In the mill district the foremen feared a strike and the hands feared a lockout;
    in the villas above the river, the owners' wives resolved privately to put off their dressmakers. The governor
    believed that the matter would be forgotten by harvest. His secretary, who had seen the grain returns, did not. At
    the barracks two hundred conscripts slept, and dreamed for the most part of food. By Wednesday the bakers had raised
    their prices, and on Thursday a crowd of some four thousand assembled in Cathedral Square, each person in it
    supposing that the others had a plan. The troops were called out at noon. The lieutenant in command was afraid of
    seeming afraid. Eleven people were killed. The levy was collected in full, and the governor was transferred in the
    spring to a post on the coast.
  - >-
    Nobody in Little Averil, I think, was ever so proud of a pear tree as Miss Quill, and I must ask the reader to be
    patient with her, for we all have our pear trees. I had the story from her maid, and cannot answer for every
    particular. It seems that she counted the fruit each evening, and that on the ninth of September there was one
    short. What passed in her mind I do not pretend to know; she was seen to stand for some time with her hand upon the
    wall. The curate, who lodged next door, may have had a bad conscience or merely a bad cold, but he certainly kept
    his room. I have lived in the village thirty years and never got to the bottom of it. It is a melancholy truth that
    we forgive great injuries sooner than small ones, and she never went to evensong again.
  - >-
    It is time that we returned to the two candidates, whom we left upon the steps of the Corn Exchange. Sir Miles was
    persuaded that the people loved him; Mr. Gudgeon was persuaded that they ought to love him; and the people, we
    regret to report, were thinking of beer. The reader, who has doubtless voted, will not be surprised.

    But at the back of the crowd stood Gudgeon's daughter. Oh, why would he wave his hat so? Why could he not see that
    they were laughing? Her gloves were wet through. If only it would end, if only they could be at home, with the lamp
    lit and his poor boots off.

    She need not have distressed herself, for he was to be returned by eleven votes, and to be a great deal more
    ridiculous in London. Such are the rewards of perseverance; and we pass on to the dinner.
  - >-
    We must now beg the reader to step upstairs, where old Mrs. Harbottle was dying, and enjoying it more than anything
    she had done for years. She imagined that her nephews were wretched. The elder, to do him justice, was trying to be;
    the younger had got as far as the colour of the new curtains; while the attorney, who alone knew what was in the
    will, felt that mild pity for both which is among the perquisites of his profession. It would be easy to moralise
    here, and we do not promise to resist it. Who has ever stood by a rich bed with perfectly clean thoughts? We may
    mention, since it can do no harm, that the lady was to recover, and to bury two of the three; but as none of them
    has our advantages, we will close the door softly and let them hope.

- source: >-
    Renske checked the departures board again. Still delayed. She should have taken the earlier flight, obviously, but
    then she'd have had to skip the lunch, and Paul would have made that face. Was he making it now? Probably he was
    loading the dishwasher in that wounded way of his.

    The man opposite was staring at her, or possibly at the socket by her ankle. Well, he couldn't have it. She had nine
    per cent and an interview at eight tomorrow, and she still hadn't thought of a weakness. Perfectionism? God, no.
    Everyone said that.

    Something was announced, and people began gathering their coats. Her stomach dropped. Was that hers? She pulled out
    the charger and stood, and realised that some small, disgraceful part of her had been hoping they would cancel.
  targets:
  - >-
    You want to know about the night of the big delay? I was on the gate, love, I saw the lot. Twenty-two years I've
    done at that airport and I could tell you stories. There was this one woman, Renske something, I had her boarding
    pass after. Sat on the only working socket for three hours like a hen on an egg. Going for an interview, she told
    me, and there was a husband, Paul, who'd made her stay for some lunch. Well, they tell you everything, don't they?
    It's the uniform. And I'll say this, and you can take it or leave it: when I called that flight, she didn't look
    pleased. I know the look. Sit down, I'll put the kettle on, I haven't got to the best bit.
  - >-
    Four hundred people were stranded in the terminal that evening, and nearly all of them believed their own case to be
    the hardest. Renske, by the socket, was worrying about an interview which she would in fact pass, for a job she
    would hold for nineteen years. The man opposite, whom she suspected of staring, had not noticed her; he was on his
    way to bury a brother. Sixty miles off her husband Paul, whom she pictured sulking over the dishwasher, was happily
    asleep. People are seldom doing what we resent them for. Up in the tower a controller, thinking of his supper,
    released the flight, and the whole crowd rose with its coats, like a congregation, to be carried off to its various
    futures, few of which would resemble the ones it had packed for.
  - >-
    Old Matthias mended the net on the slip, as he had every morning since his wife's death. He was a reserved man, more
    stubborn than proud, and he had never been good at knowing what he felt. That day he felt uneasy. He supposed it was
    the weather, and he thought for some time about whether to take the boat out.

    His grandson came down at ten and stood about with his hands in his pockets. Matthias saw that the boy wanted
    something and guessed that it was money. He was sorry for this, because he had none, and he resolved to be gentle.
    In fact he was often gentler than people gave him credit for. He moved along the bench to make room, and they sat
    together until the tide turned.
  - >-
    Idris turned the exam paper over. Rivers. Of course it was rivers, the one thing he'd skipped, because who set
    rivers two years running? Fine. He knew what a meander was. Sort of.

    Beside him Chloe was already writing, pages of it, her bracelet ticking on the desk. Did she have to breathe like
    that? His hands had gone cold. Mum would say it didn't matter, in the voice that meant it did.

    At the front, the invigilator noticed the boy's stillness and felt a passing pity. It would turn out to be the best
    mark he got that year.

    Come on. Oxbow lakes. There'd been a diagram, blue and green, bottom of a left-hand page. He could almost see it. He
    uncapped his pen and wrote his name, very neatly, to begin with.
  - >-
    The ladder was too short. Gordon had known it would be, really, but the long one was at Neville's, and he was not
    going round to Neville's, not after the business with the hedge. He climbed another rung. There. Nearly. If he just
    leaned.

    Was that a curtain moving? Let them look. A man of sixty-eight could clear his own gutter, surely, without it being
    a matter for the whole close. His knee had started trembling, which was new. Sheila would have held the bottom.
    Sheila would have told him not to be so bloody silly, and he'd have come down, grumbling, and been glad.

    He got his fingers over the edge and felt something cold and soft. Leaves, he hoped. It occurred to him that he had
    no idea how he was going to let go.

- source: >-
    Je wordt wakker op een bank die niet van jou is. Je weet niet hoe laat het is. Er ligt een deken over je heen die
    naar hond ruikt, en je denkt: niet bewegen, dan is het nog niet begonnen. In de keuken zet iemand koffie. Je zoekt
    je telefoon en vindt één schoen.

    Je probeert de avond terug te halen. Het café, ja. De toespraak voor Wouter, ja, helaas. Daarna niets. Je schaamt je
    alvast, voor de zekerheid. Je neemt je voor om nooit meer te drinken en je hoort zelf hoe dat klinkt.

    De deur gaat open. Een vrouw die je nooit eerder hebt gezien, vraagt of je suiker wilt. Je zegt ja. Je gebruikt geen
    suiker. Zo iemand ben je dus.
  targets:
  - >-
    In het najaar van 1998 werd in de Vogelbuurt een man aangetroffen die, na een toespraak op het afscheid van zijn
    collega Wouter, de weg naar huis niet meer had kunnen vinden. Een weduwe, mevrouw Terlouw, had hem bij het uitlaten
    van haar hond zien zitten en hem op haar bank gelegd. Volgens de buren droeg hij één schoen. De volgende ochtend
    kreeg hij koffie met suiker, waarna hij te voet vertrok.

    Over zijn beweegredenen is niets bekend. De eigenaar van het café verklaarde later dat de toespraak veertig minuten
    had geduurd; andere bronnen houden het op een uur. De tweede schoen is in het voorjaar bij baggerwerk teruggevonden.
    Mevrouw Terlouw verhuisde in 2004 naar Zeist en heeft nooit meer over het voorval gesproken.
  - >-
    Weet je nog, Wouter, hoe je op je eigen feest onder tafel wilde kruipen toen ik het woord nam? Je had gelijk. Ik
    schrijf je dit nu, twintig jaar later, omdat ik hoorde dat je ziek bent. Je hebt me die avond nog naar buiten
    geholpen, en je hebt nooit geweten waar ik terechtkwam. Welnu: op de bank van een wildvreemde vrouw, onder een
    hondendeken, met één schoen. Ze gaf me koffie met suiker en ik durfde niet te weigeren. Je zou erom gelachen hebben.
    Wat jij van me dacht, heb ik nooit durven vragen; je was altijd zo beleefd. Het zou nog zes jaar duren voor ik
    werkelijk ophield met drinken. Ik wil dat je weet dat het bij jou begon, beste vriend.
  - >-
    Hij staat in de rij bij de bloedbank en weet niet waar hij moet kijken. Voor hem rolt een meisje haar mouw al op.
    Hij denkt: ik kan nog weg, niemand kent me hier. Zijn handen zijn nat. Waarom heeft hij op kantoor ook gezegd dat
    het niets voorstelt?

    Een verpleegkundige roept een naam, en het duurt even voor hij hoort dat het de zijne is. De stoel is nog warm van
    een ander. Hij kijkt naar het plafond, waar iemand een poster van een strand heeft opgehangen, en hij probeert aan
    dat strand te denken. Het ruikt naar alcohol. Ze vraagt of het gaat. Hij knikt. Dan voelt hij de prik, veel kleiner
    dan verwacht, en hij is zo opgelucht dat hij bijna begint te zingen.
  - >-
    Je staat voor de klas en je bent je eerste zin kwijt. Achtentwintig gezichten. Je pakt een krijtje, om iets vast te
    hebben, en je denkt: ze ruiken het. Je hebt gisteren voor de spiegel geoefend op streng. Je lijkt vooral verkouden.

    Achterin laat iemand een liniaal vallen. Je moet nu iets zeggen, dat weet je, het staat in hoofdstuk drie. Je zegt:
    'Zo.'

    Over tien jaar zul je dit aan stagiairs vertellen en erom lachen; je zult dan een huis hebben en een stem die tot de
    gang draagt. Het meisje bij het raam heeft trouwens medelijden met je, al merk je daar niets van.

    Je schrijft je naam op het bord. Hij loopt scheef af. Je veegt hem uit met je mouw, je goede jasje.
  - >-
    Je staat in de supermarkt en je ziet haar bij de kaas. Je weet meteen dat zij het is. Je duikt achter de beschuit en
    denkt: dit is belachelijk, je bent drieënveertig. Je blijft staan waar je staat. In je mandje liggen een
    diepvriespizza en één banaan, en je overweegt er snel een venkel bij te leggen.

    Er is een man bij haar. Je kunt niet zien of hij gewoon ook kaas wil. Je voelt iets onder je ribben en je besluit
    dat het honger is. Je gelooft jezelf niet erg.

    Dan draait ze zich om. Ze zegt je naam, met een vraagteken. Je zegt dat het geweldig met je gaat. Ze heeft nog niets
    gevraagd. Je hebt een rol beschuit in je hand en je zwaait ermee.

- source: >-
    We knew about the new doctor before she had unpacked. We knew she had come alone, that she owned nine boxes of books
    and no ironing board, and by Sunday we had decided there was a man in it somewhere. Some of us said a husband; those
    of us who had been to the city said worse. We took her our coughs, one at a time, in order to see the inside of the
    house. What she thought of us we never learned. She would stand at her back door in the evenings, looking at the
    hills, and we would stand behind our curtains, looking at her. We meant no harm. We have always said so. When she
    left, in the second winter, we all agreed that she had never really tried to fit in, and not one of us could look at
    the others.
  targets:
  - >-
    Mix the lime with water in a metal bucket, adding the lime to the water and never the other way round. Stir until it
    has the consistency of thin cream. Leave it overnight. Brush the wall down and damp it well before starting, since a
    dry surface will draw the moisture out too quickly and the finish will turn to powder. Apply the wash thinly,
    working it into the cracks with a coarse brush. It will look almost transparent at first and will whiten as it
    dries. Allow a full day between coats. Four coats are usually enough for an outside wall, three for an inside one.
    Do not work in frost or in direct sun. Wear goggles throughout, and keep a bottle of clean water within reach. Rinse
    the brushes at once, and store any leftover wash under a lid.
  - >-
    I got to the top of the pass around noon and ate my sandwich in the lee of a boulder. My blister had opened again. I
    was lonelier than I'd expected to be, and I spent a while wishing I had asked my sister to come, and then a while
    being glad I hadn't. The map showed a hut about three miles on. I didn't trust the map. I felt a sort of flutter
    whenever I looked at the cloud coming up the valley, part fear and part pleasure, and I realised that it was the
    first thing I had felt clearly since the spring. I changed my socks. Then I put a stone on the cairn, because it
    seemed rude not to, and started down the other side, singing a little to keep my courage up.
  - >-
    I lived across the landing from the Vasseurs for six years and never got further than their doormat. Still, one
    hears things. I knew that he left at seven and that she began to play the radio at five past; the concierge said
    there had been a child, and the man on the fourth floor said there had been money. What they were to each other I
    could not tell. I used to see them on Sundays, going down the stairs a step apart. The whole building had its
    theories, and I am afraid I passed on a few. When the removal men came, I watched through the spyhole as the bed
    went one way and the table another. I felt a real grief, which surprised me, and I went and rang my own wife at
    work, for no reason.
  - >-
    We all saw that Lindqvist had stopped going to lunch. We noticed the new shoes, too, and the calls he took on the
    fire escape, and by March we had him down for a job with the competition. Those of us in Accounts thought it was a
    woman. We took turns walking past his screen. He never told us anything, and we never asked; we weren't that kind of
    office.

    I was the one who found the hospital letter, in the tray of the copier. I put it back face down and was sick in the
    second-floor toilets.

    After that we were very nice to him, so nice that he must have guessed. We signed the card. We still say that nobody
    could have known, usually on Fridays, and then one of us gets another round in.
  - >-
    None of us liked the scholarship boy, though we could not have said who began it. We had heard that his father was
    in prison, or at sea; the ones among us who slept nearest claimed that he prayed. We made a study of him. We knew
    how he held his fork and how many shirts he had, and we waited, all twenty of us, for him to cry. Whether he minded
    there was no telling. He used to walk round the edge of the playing field with his hands behind him, and we watched
    from the boot-room window and did the walk. It was only a game. Every school has them. We meet each June now, and we
    go over all the old names, and when we get near to his, we find that somebody's glass needs filling.

- source: >-
    The two men got out of the truck and stood by the fence. The older one had a paper bag. He took out a sandwich,
    looked inside it, and handed it to the other.

    "She say when?"

    "Friday."

    "Taking the kids?"

    "The girl."

    A sprinkler was going in the next field. The younger man held the sandwich and did not eat it. He put his boot on
    the bottom wire and pressed it down and let it up again.

    "That post's rotten," he said.

    "It's been rotten."

    They looked at the post. The older man folded the bag in half and then in half again and put it in his shirt pocket.
    After a while he went to the back of the truck and got out the shovel.
  targets:
  - >-
    Friday, I keep thinking, Friday, she's going on Friday and she's taking our girl, and here's Dad handing me a
    sandwich as if I had a throat to put it down. I can't look at him. If he says one kind word I'll go to pieces right
    here by the fence. What did I do? What didn't I do? That sprinkler's driving me out of my mind. I want to tell him
    I'm scared, that I don't know how to do the boy's lunches, that I still love her, God help me, and what comes out of
    my mouth is that the post is rotten. And he knows. I can feel him knowing. He's going for the shovel now, the dear
    old fool, and I have never loved anybody so much in my life.
  - >-
    Like most men of that country, the Haskells had been brought up to believe that sorrow is a form of bad manners, and
    it is hard not to pity them for it. The father, handing over his sandwich by the fence, ached to say that he too had
    once been left, a thing his son would learn only from the papers in his desk. The son, who had just admitted that
    his wife was going on Friday with the girl, longed to be asked how he felt, and would have hated anyone who asked.
    So they spoke of a rotten post. It is not the worst language in the world; a good deal has been said in it. The
    father went for the shovel, and each was privately convinced that he had failed the other.
  - >-
    The woman came into the pawnshop at ten past nine and put a clarinet case on the counter. Sobel opened it. He fitted
    the joints together and worked the keys.

    "Forty."

    "It was three hundred new."

    "Forty-five."

    She looked at the door. He had seen that look a good many times, and it always made him tired. He thought she was
    probably a teacher. He wondered whose the clarinet had been, and decided he would rather not know.

    She took off one glove and signed the ticket. He counted out the bills.

    "How long do you keep it?"

    "Ninety days."

    She nodded and went out. Sobel put the case on the shelf with the others. He felt bad about the forty-five, and then
    the phone rang and he forgot.
  - >-
    The girl sat on the edge of the motel pool with her feet in the water. Her mother came out of number six carrying
    two suitcases and put them in the car.

    "Get your shoes."

    "Is he coming?"

    "Get your shoes, Dana."

    The curtain in number six moved and hung straight again. The girl lifted one foot and watched it drip. She seemed,
    perhaps, a little old to be dawdling so.

    "I left my book in there."

    "We'll get you another."

    It was a sad sort of place, even for that highway. The mother stood with her hand on the roof of the car. An ice
    machine dropped its load. The girl got up and walked across the concrete, leaving prints, and by the time the car
    reached the road they had dried.
  - >-
    A nurse came through the swing doors and went past them down the hall. The woman in the raincoat watched her go. The
    man beside her had a cup of coffee on his knee.

    "Did you lock the back?"

    "I think so."

    "You think so."

    "I locked it."

    The television on the wall was showing golf with the sound off. He turned the cup a little way round. She opened her
    purse, took out a child's mitten, and put it back and closed the purse.

    "They said an hour," she said.

    "They said about."

    A man with a floor polisher came slowly along the wall. When he got to them they both lifted their feet. They kept
    them up for some time after he had gone by.

- source: >-
    You'll be wondering, Inspector, why I had the key at all. No, do sit, that chair's perfectly clean. I had it because
    she gave it to me, or would have, if she'd thought of it. I am not a curious person. Ask anybody. If I went in now
    and then while she was at work, it was only to see to her plants, and if I read the letters, well, they were lying
    there in the drawer. You're writing that down. I wish you wouldn't, it makes it look so odd. I was never angry with
    her, whatever that sister has told you. Why should I care if she moved away? I may have raised my voice on the
    Tuesday. Did I say Tuesday? I meant that I didn't see her on the Tuesday. You haven't touched your cake.
  targets:
  - >-
    The inspector called at the downstairs flat shortly after three. He had been a policeman for twenty-six years and he
    was tired. The neighbour gave him a chair and a slice of cake and explained about the key, the plants and the
    letters in the drawer. He listened and made notes. Across town, at the same hour, the missing woman's sister was
    sitting by the telephone, remembering a quarrel she had overheard, and two constables were beginning to drag the
    canal. The neighbour mentioned Tuesday and then withdrew it. The inspector felt the small, familiar sadness that
    came to him when a case was over. He closed his notebook. The arrest was made the following morning, and the trial,
    which took place in the autumn, lasted four days and attracted little notice.
  - >-
    14 May. Inspector came about the woman upstairs. Stayed forty minutes. I told him I had a key and had been in to
    water the plants, also that I had read some of her letters, which I am ashamed of and was glad to get off my chest.
    Told him too about the row on Tuesday. I was angry that she was moving and said things I should not have. He was
    civil. Did not eat his cake.

    15 May. Slept badly. No news. Her sister came for some clothes and would not speak to me, and I can't blame her. I
    have been a lonely, prying neighbour and I see that clearly.

    16 May. Rain. Put her bin out. I do hope she is only staying with a friend. Must get stamps.
  - >-
    Mind your head there, sir, and keep to the left, the steps are worn. Now this is where I was standing the night the
    spire came down. I'd been verger three years. You see that mark on the pillar? No, higher. That's where the bell
    struck, and I was as near to it as I am to you. I'll be honest, I ran. I'd like to tell you I went back for the
    registers, but it was the organist did that, and he's never had the credit. I was frightened out of my wits and I
    sat in the road and cried. You're shaking your head, but it's so. They had it all built up again in six years.
    Careful of the grating, madam. If you'll follow me, I'll show you where we found the weathercock.
  - >-
    Now, before you say anything, Headmaster, the money was never missing. It was simply at my house. I'm the last man
    to take an interest in horses, as you know, and if I was seen at the course it was because I'd gone for the air. You
    needn't look at the bursar. I have always been fond of the bursar.

    It was a bright, blowing day, that Saturday. The silks came round the far turn like a torn-up rainbow, and I stood
    at the rail with the ticket in my hand, and knew myself for a thief, and was happy.

    Not that there was a ticket. What's that you have there? Well, anyone might have dropped it. I really think, after
    nineteen years, that I'm the one who is owed an apology.
  - >-
    Come in, Doctor, you'll find Father much the same. Don't mind the bolt, that's only so he shan't be disturbed. I
    never think of myself, you know, it's quite a fault with me. He says he's hungry? He says all sorts of things. He
    had an egg on Sunday. And as for the will, I don't know who's been talking, but I take no interest in it, I couldn't
    even tell you what's on the second page. Why are you looking at his wrist? He bruises if you so much as speak to
    him. Not that I do speak sharply. I only held it to help him with the pen. With the spoon, I should say. No, there's
    no need to telephone anybody, and in any case I've had it taken out. Won't you give me your coat?

- source: >-
    Er was eens een molenaarsdochter die niet kon liegen, en dat is lastiger dan jullie denken, kinderen. Op een dag
    kwam de koning voorbij en vroeg hoe zij zijn nieuwe baard vond. Nu moeten jullie weten dat de koning er heimelijk
    zelf aan twijfelde. Het meisje was bang, maar ze zei: 'Als een dood vogelnest, sire.' O, wat werd hij boos! Hij liet
    haar in de toren zetten, en dat was heel lelijk van hem. Maar wees maar niet ongerust, want het loopt goed af, dat
    beloof ik. Die nacht kon de koning namelijk niet slapen, en de barbier ook niet, want die had een slecht geweten. En
    wat er toen gebeurde, dat vertel ik jullie zodra iedereen weer netjes op zijn stoel zit.
  targets:
  - >-
    Mijn knieën doen pijn van die stenen vloer. Hoe laat zou het zijn? Ik zie alleen een streepje lucht. Had ik mijn
    mond maar gehouden. Mooi, sire, dat was alles, twee woorden, iedereen kan het. Maar hij keek me aan met die baard en
    het was er al uit. Vogelnest. Dood vogelnest nog wel. Vader staat nu alleen in de molen met zijn slechte rug. Ik heb
    dorst. Er ritselt iets in het stro en ik wil niet weten wat. Zouden ze je ophangen voor een baard? Vast niet.
    Misschien wel. Daar, voetstappen op de trap, langzaam, iemand op pantoffels. Ze houden stil voor de deur. Ik adem
    niet. Laat hij alsjeblieft niets vragen, laat hij me alsjeblieft niet weer iets vragen.
  - >-
    De koning lag wakker. Een dood vogelnest. Hoe durfde ze, zo'n kind met meel in haar haar. Hij draaide zich op zijn
    andere zij en de baard kriebelde in zijn hals. De barbier had toch gezegd dat het hem ouder en wijzer maakte? Maar
    de barbier had daarbij naar de grond gekeken, nu hij erover nadacht. Iedereen keek altijd naar de grond.

    Hij stond op en stak een kaars aan. In de spiegel stond een vermoeide man met iets aan zijn kin. Zou het koud zijn
    in de toren? Waarschijnlijk wel. Nou, dat was dan haar eigen schuld. Hij zocht met zijn voet naar zijn pantoffels.
    Alleen even kijken of de deur goed op slot zat, meer niet. Hij was tenslotte de koning.
  - >-
    In een land achter de bergen leefden eens twee broers, een gierige en een domme. De gierige dacht dag en nacht aan
    zijn geld, en de domme dacht nergens aan en was gelukkig. Toen hun vader stierf, nam de oudste het huis en gaf de
    jongste een oude geit. De geit echter was betoverd, en zij had medelijden met haar nieuwe meester. Elke morgen lag
    er een goudstuk in haar voerbak. Toen de oudste dat hoorde, werd hij groen van afgunst, en hij stal het dier in de
    nacht. Maar bij hem gaf zij niets dan keutels, en zij at bovendien zijn bankbiljetten op. Zo kreeg ieder wat hem
    toekwam. De jongste trouwde met een bakkersdochter, en zij leefden nog lang en gelukkig.
  - >-
    Luister goed, kinderen, want dit gaat over een reus die bang was voor muizen. Lach maar niet, jullie zijn ook wel
    eens ergens bang voor. Hij schaamde zich er vreselijk voor, en de muis, die onder zijn bed woonde, dacht intussen
    dat hij haar niet aardig vond. Dom van allebei, vinden jullie niet?

    Ik heb die reus zelf nog gekend, want ik bracht hem als jongen de krant. Op een ochtend zag ik hem boven op de kast
    zitten, en ik weet nog dat mijn hart in mijn keel klopte.

    Maar stil, daar komt de muis al aan, met een kruimel als cadeau. Het komt heus in orde tussen die twee, dat zullen
    jullie zien. Schuif maar wat dichterbij, dan vertel ik hoe.
  - >-
    Heel lang geleden, toen jullie opa's opa nog in de wieg lag, woonde er in het bos een egel die alles wilde hebben
    wat hij zag. Kennen jullie zo iemand? Nee, niet wijzen. Op een avond zag hij de maan in de vijver liggen, en hij
    dacht: die is voor mij. De uil wist wel beter, maar die had zin in een verzetje en hield zijn snavel, en dat vind ik
    eerlijk gezegd niet netjes van een uil. Daar ging de egel, plons! Schrik maar niet, hoor, hij verdrinkt niet, anders
    zou ik het jullie niet voor het slapengaan vertellen. Want onder het kroos zat een oude kikker, die zich al jaren
    eenzaam voelde. En nu goed opletten, lieverds, want nu komt het mooiste.

- source: >-
    My dear Augusta, I have ten minutes before the carrier goes, and you must forgive the blots. We are in the new
    house! That is, I am, and the beds are at Swindon. You will say you warned me, and so you did, but pray don't say it
    by return. You remember how Edwin behaved over the pony? Well, he is being exactly so about the drains. I cannot
    tell whether he regrets the whole scheme or has only caught cold. Last night I sat on a crate and cried, and this
    morning I found a fig tree and am perfectly happy. The landlord is to call tomorrow, and I mean to be very firm; you
    shall hear how I fail. There is the horn! Kiss the boys, and do send my grey shawl.
  targets:
  - >-
    De boer liep om vijf uur het erf op. Het had gevroren. Hij brak het ijs in de drinkbak met de hak van zijn laars en
    bleef staan tot de koeien kwamen. Bij het hek stopte een auto. Een man in een lange jas stapte uit, met een map
    onder zijn arm.

    'Bent u Hoekstra?'

    'Dat was mijn vader.'

    De man sloeg de map open en weer dicht. Ze liepen samen langs de stal, de een iets voor de ander. Bij de mestplaat
    wees de man naar het oosten en de boer keek naar het westen. Na een kwartier reed de auto weg. De boer ging naar
    binnen, hing zijn pet aan de spijker en zette de radio aan. Er werd dooi voorspeld.
  - >-
    I was born in a mining town in 1934, the fourth of seven children, and received such education as I have from the
    nuns. At fifteen I went into the offices of the gas company. Looking back, I can see that this was the decisive step
    of my career, although it did not appear so at the time, for it brought me to the notice of the man who would later
    make me his deputy. I married in 1958. The following decade was one of steady expansion in the industry, and I was
    closely involved in the conversion of the northern districts. Some historians have criticised the pace of that
    programme. The record, in my view, speaks for itself. I retired in 1994, and have since served on a number of public
    bodies.
  - >-
    Dinsdag. Vandaag eindelijk begonnen in het hotel. Ik ben doodop. Veertien kamers gedaan en bij de negende de
    stofzuiger opgeblazen. De cheffin zei niets, ze keek alleen, en ik weet nog steeds niet of ik morgen terug mag komen
    of dat ze het vergeten is te zeggen. Tussen de middag in het linnenhok zitten janken. Daarna gaf de kok me een stuk
    taart en vond ik het opeens de leukste baan van de wereld. Zo gaat dat bij mij. Ik moet echt leren om niet alles
    meteen te voelen. Morgen vraag ik om een voorschot, als ik durf. Het is nu half twaalf en mijn kamergenote wil het
    licht uit. Niet vergeten: pleisters, wekker zetten. Benieuwd wat ik hier over een week van vind.
  - >-
    Dear Tom, I'm writing this on my knee and the post corporal is waiting, so no complaints about the spelling. You
    remember the barn at Uncle Reg's? Imagine that with forty of us in it. I was low as anything yesterday and today
    there's jam, so I'm cured. We move up on Thursday, nobody knows where.

    The village had been shelled in the spring. Its people had gone off down the road with their carts, grieving for
    their gardens, each old woman certain that she would be back by harvest, and the priest, who knew better, had not
    had the heart to tell them.

    Anyhow, you'll say I'm getting poetical. Tell Mother I'm dry, even if you don't believe it. He's shouting for the
    letters now. Send socks, and mind my bicycle.
  - >-
    Lieve Trees, even vlug, want de boot met de post vertrekt om vier uur en ik zit nog in mijn onderjurk. We zijn er!
    Jij zei dat ik het geen week zou uithouden op een eiland, en het is nu dag zes, dus houd je mond nog even. Je weet
    hoe Karel kijkt als hij de weg kwijt is? Zo kijkt hij sinds zondag. Of het aan de nieuwe school ligt of aan mij, ik
    krijg er geen hoogte van. Gisteravond wilde ik naar huis zwemmen, maar vanmorgen lag er een zeehond op het strand en
    nu wil ik hier begraven worden. Morgen moet ik op de thee bij de domineesvrouw; je krijgt een volledig verslag van
    de ramp. Hemel, hij toetert al! Groet moeder, en stuur drop.

- source: >-
    In eleven minutes the bridge at Carrow will fall, and none of them knows it. Here is Mrs. Adeyemi in the number 9
    bus, deciding to forgive her daughter. Here is the driver, who has a toothache and thinks that it is the worst thing
    that will happen today. Behind them, in a florist's van, a boy named Lucas is rehearsing a request for a raise; he
    will be the one in the photograph, the one on the roof of the van with lilies floating round him, and he will live
    to be ninety and never cross water again without counting. A cyclist stops to tie her lace and is annoyed. She will
    keep that shoe all her life.

    Under the third pier, where no one has looked since 1974, a pin the thickness of a wrist is finishing a long piece
    of work. The engineer who signed for it is in his garden, forty miles away, feeling that the roses have done well.
    He will hear it on the radio. He will go on holding the hose.

    But not yet. Now the lights change, and the bus moves forward, and Mrs. Adeyemi takes out her telephone, and thinks
    that no, it will be nicer to say it in person. The sun is on the river. Everyone is a little late.
  targets:
  - >-
    I was on the Carrow bridge that day, yes. I don't talk about it much. I was driving for a florist, I'd only had the
    job since Easter, and I remember I was going to ask for more money. There was a bus in front of me. I couldn't tell
    you who was on it. People have asked, relatives, and I've had to say I just saw the back of it, with an advert for
    carpets.

    What I remember is a noise like someone dropping a tray in another room, and then the bus wasn't level. I don't
    remember the water. They tell me I climbed out of the window, and I suppose I must have, because there's that
    photograph, me on the roof with all the lilies. I hate that photograph. I look as if I'm selling them.

    Afterwards they said it was a pin in one of the piers, and some engineer got the blame. I never met him and I don't
    know what he felt about it. I was angry for a few years and then I got married. I still count when I go over a
    river, though. My wife thinks I'm praying. You can put that in your book if you want, but don't use my second name,
    would you? Just put Lucas.
  - >-
    The bus is stuck at the lights again, and Mrs. Adeyemi's feet hurt. She shifts the shopping on her lap. Three weeks
    now, and not a word from Bisi, and over what? A remark about a sofa. It was an ugly sofa. Still, perhaps a mother
    doesn't have to say everything that is true.

    The driver keeps touching his jaw. Something wrong with him, or maybe it's just a habit. She looks past him at the
    bridge, the sun on the river, a girl with a bicycle bending over her shoe. Such a nice day, and she has wasted most
    of it composing speeches. Well, enough. She will be the bigger person. She generally has to be. The thought gives
    her a warm, slightly tearful feeling, and she hunts in her bag for the telephone, under the yams, under the reading
    glasses, why does it always go to the bottom?

    There. But what if Bisi lets it ring? What if that husband answers? No, better to go round. She can get off at the
    stop after the bridge and buy a cake, the lemon one, and simply be standing there when the door opens. She might
    even sit on the sofa. At last the lights change. She puts the telephone away and takes hold of the rail.
  - >-
    On the evening before the bank failed, the town of Ellery was unusually cheerful. The manager, who had known for a
    month, gave a small dinner, and was surprised to find that he had an appetite. His wife thought that he was looking
    better. At the other end of the table the doctor, whose savings would be gone by ten the next morning, was wondering
    whether to buy a boat.

    Such ignorance is commonly called a mercy, though I have never been sure that it is one. The reader may judge. Down
    at the harbour the widow Crane had just finished counting forty years of egg money, and had made up her mind, after
    long distrust, to deposit it; she was prevented only by a cold, and would afterwards be thought very shrewd. The
    junior clerk walked his sweetheart home and felt that life was opening before him.

    I knew several of these people in later years, and they all spoke of the sunset, which seems to have been
    remarkable. The doctor never did get his boat. The manager served four years and then kept hens. But that night they
    sat late over the port, and the lamps were lit along the front, and the town went to bed, as towns do, believing
    itself to be solvent.
  - >-
    Tonight, at the Palais, six marriages will begin, and the band is only just unpacking. Here is Doreen at the
    cloakroom, hating her dress. Here is the man she will nurse through two strokes, and he is looking for somewhere to
    put his gum. The trumpeter is thinking about a horse. By the radiator stands a tall clerk called Wilf, who has
    promised himself that he will leave at nine; he will be found here at midnight with lipstick on his ear, and will
    die in Canada, a grandfather of eleven, trying to remember the name of the tune.

    I have a soft spot for Wilf. He is my father, or will be, and I have had to make up his tie, since nobody recalls
    it. You must forgive me if I linger.

    Upstairs the manager is adding a column of figures that will turn the place into a carpet warehouse. He feels quite
    hopeful. Out in the rain a girl who has missed her bus is deciding whether it is worth one and six to get dry, and
    thinks probably not, and then a gutter overflows down her neck. She will call it fate. For now she says a short word
    and pushes the door. The drummer tries his brushes. Nobody has met anybody yet.
  - >-
    By morning one of them will have found the comet, but at present the night shift at the observatory is thinking
    about soup. Here is Professor Ilves, who has searched for thirty years and feels in his bones that tonight is the
    night; he will be in the lavatory. Here is his assistant, drafting in her head a letter of resignation that she will
    never need to send. And here, with the mop, comes Benedek, who is worried about his son's arithmetic, and who in
    four hours will glance at a screen and ask whether that smudge is meant to be there. It will bear his name for as
    long as there are names. He will always be a little embarrassed.

    Far out beyond Jupiter the thing itself is turning over in the dark, beginning to thaw. In a village on the other
    side of the world a woman is being born who will see it on its next return, from a wheelchair, and think it
    overrated. Her mother is thinking only of the midwife's cold hands.

    All that is to come. Now the dome rolls open, and the professor rubs his palms together, and the assistant settles
    on the word "regretfully." Benedek wrings out the mop. The sky is clear. Someone has left the lid off the flask.

- source: >-
    Opa woont nu in een doos op de kast. Mama zegt dat het een urn heet. Ik snap niet hoe hij erin past, want opa was
    best dik. Ik mag er niet aankomen en ook niet tegen praten als er visite is.

    Vandaag is tante Ria er. Zij en mama zitten in de keuken en ze praten heel zachtjes, maar wel boos. Het gaat over
    opa's huis en over de helft. Ik weet niet welke helft. Ik hoop die met de schommel. Tante Ria zegt dat mama altijd
    al alles kreeg, maar dat is niet waar, want wij hebben niet eens een hond.

    Nu komt mama eruit met rode ogen. Dat is van de uien, zegt ze. Ik ben blij, want dan eten we zeker hachee.
  targets:
  - >-
    De boedelscheiding tussen de gezusters Verhagen heeft ruim drie jaar geduurd en is, zoals de meeste, niet over geld
    gegaan. Ria meende dat haar jeugd haar was ontstolen; Marleen, de jongste, voelde zich schuldig en werd daar
    onverzettelijk van. Beiden hadden van hun vader gehouden, wiens as intussen in een urn op de kast stond te wachten.
    Men moet zulke mensen niet te hard vallen: wie om de helft van een huis vecht, vraagt eigenlijk wie het liefste kind
    was. Op de middag van hun eerste ruzie zat Marleens zoontje in de kamer aan een schommel te denken. Hij zou later
    notaris worden en nooit begrijpen waarom. Het huis werd ten slotte verkocht aan een tandarts, die het liet slopen.
  - >-
    Ik moet vijf zijn geweest toen mijn grootvader in een urn op onze kast kwam te staan. Pas veel later heb ik begrepen
    wat zich die winter in de keuken afspeelde. Mijn tante Ria eiste de helft van het huis, en mijn moeder, die hem zes
    jaar had verpleegd, ervoer dat als verraad. Zij zouden elkaar daarna nog tweemaal zien, beide keren bij de rechter.

    Ik weet dit uit de brieven die ik na haar dood heb gevonden; mijn eigen herinneringen vertrouw ik nauwelijks. Nu ik
    zelf een broer heb met wie ik voorzichtig moet zijn, oordeel ik milder dan vroeger. Wat mij het meest treft, is dat
    zij de moeite nam haar tranen aan de uien te wijten. Zij heeft mij altijd willen sparen, en dat was haar fout.
  - >-
    Ik zit in de auto voor de school en ik ben twintig minuten te vroeg. De ruitenwissers staan aan. Straks moet ik naar
    binnen voor het gesprek over Daan, en ik weet precies wat ze gaan zeggen, want ik heb het zelf ook gezien: hij
    slaat, hij liegt, hij mist zijn vader. De juf zal het 'signalen' noemen. Ze bedoelt dat ik het niet red.

    Ik kijk in het spiegeltje en oefen een gezicht. Te opgewekt. Nog een keer. Er loopt een moeder langs met twee
    kinderen in dezelfde regenjas, en ik haat haar even, rustig en grondig. Dat is niet eerlijk, dat weet ik ook wel. Nu
    gaat het licht in het lokaal aan. Ik heb buikpijn. Ik zet de motor af.
  - >-
    Papa slaapt nu in de caravan, want dat is beter voor zijn rug. Dat zegt hij. Ik vind het raar, want het bed in de
    caravan is juist heel hard. Ik mag hem 's ochtends koffie brengen, met twee handen.

    Er komt ook steeds een meneer voor de verwarming. Hij heet Patrick en hij heeft nooit gereedschap bij zich. Onze
    verwarming is denk ik heel erg stuk, want soms is hij er bij het ontbijt nog. Mama lacht dan met een andere stem.

    Later zou ik me schamen dat ik het niet zag; de hele straat wist het.

    Nu zit papa op het trapje en kijkt naar ons huis. Ik zwaai. Hij heeft iets in zijn oog. Morgen vraag ik of Patrick
    ook naar de caravan kan kijken.
  - >-
    We gaan op vakantie, midden in de nacht. Dat is een verrassing, zegt papa. Ik mag maar één knuffel mee en het licht
    mag niet aan. Ik neem Konijn, want Beer wordt wagenziek.

    De televisie hoeft niet mee, die hebben twee meneren gisteren al opgehaald. Ze hebben ook een sticker op de piano
    geplakt. Ik kreeg er geen. Papa zegt dat het van de bank moet, maar onze bank zegt nooit iets, die staat gewoon.

    Nu zitten we in de auto en mama heeft alle enveloppen op schoot die ze niet openmaakt. Ze spaart ze, denk ik. Ik
    vraag of er een zwembad is waar we heen gaan. Niemand zegt wat. Dan is het vast een heel groot zwembad, anders was
    het geen verrassing.

- source: >-
    Of the gunner Matthis Oade little is known before 1702, when his name appears in a muster roll at Harwich. He may
    have been the child baptised at Dedham in 1679, though I have not been able to prove it. What made him desert we
    cannot say. His captain's log records only that he was "run"; a letter from his sister, which I found misfiled among
    some leases, speaks of a debt and, obscurely, of "the other matter." One would like to think that he hesitated. It
    is easy to picture him on the quay that night, but the picture would be mine and not his. He surfaces once more,
    nine years later, as the owner of a bakehouse in Delft, if it is the same man. After that the records fail, and I
    must let him go.
  targets:
  - >-
    Run, Matthis. You have the tide for another hour and the sentry is drunk. You feel the cobbles through your
    stockings, your shoes are round your neck, your heart is a drum in a cellar. Don't think about the debt. Don't think
    about the other matter, her face at the dairy window. All Harwich smells of tar and you will never smell it again.
    There's the Dutchman's boat, where he said it would be, and you are so frightened that you want to laugh. You could
    still go back. Your hammock is warm, the gun you have polished for two years is waiting like a wife. You put one
    foot on the weed of the steps. The water is black and very close. You think of bread, for some reason, new bread,
    and you step down.
  - >-
    Matthis Oade deserted in the autumn of 1702, and he did it for love, although he told his sister it was debt. He did
    not hesitate for a moment. He walked along the quay at Harwich feeling lighter than he had since he was a boy in
    Dedham, while his captain, who had always disliked him, lay awake with gout and looked forward to having him flogged
    for something. In the morning the captain wrote one word in the log and felt cheated. The sister wept, and then was
    secretly glad of the extra room. Nine years later Matthis owned a bakehouse in Delft and had grown fat and
    contented. He died there in his sleep, in the middle of a pleasant dream about cannon, and his widow missed him
    every day.
  - >-
    My grandmother came over in 1921 with a sewing machine and somebody else's passport. That is the story, anyway; my
    aunts tell it two ways, and the ship's list, which I sent for, has neither name. I loved her more than anyone. I
    remember her biting thread, and how she used to hold my chin to look at me, and I still cannot smell starch without
    wanting to cry. Whether she was happy I don't know. She must have been terrified on that gangway. I asked her once,
    when I was fifteen and horrible, why she never talked about home, and she hit me with a slipper, and then we both
    had cake. I have the machine in my hall now. My husband wants to put a plant on it, and we have had words.
  - >-
    The painter of the Lisle altarpiece has left us no name, and only three documents. The first is a receipt for blue.
    The second, which I have examined under a lamp without much profit, may record a fine for brawling, or possibly for
    keeping a pig. From these it has been inferred that he was a violent man, but I do not think we are entitled to say
    so. Why he left the last panel bare is unknown.

    He stood before it on a February morning, with his fingers aching, and knew that he had forgotten his wife's face.
    It was no use. He wiped the brush.

    So, at least, one might suppose. The third document is a payment to a carpenter for finishing "what the Fleming
    left," and beyond it I have found nothing.
  - >-
    It is not certain that Hannah Sprake ever saw the inside of the lighthouse she is said to have kept. The Board's
    accounts name only her father, who continued to draw his wage until 1838; but the handwriting of the oil returns
    changes in 1831, and I am inclined to believe, having compared it with her signature in the marriage register, that
    the later hand is hers. A visitor's journal mentions "a tall girl, very silent." That may be someone else. Whether
    she resented those seven years, or was proud of them, no source tells us, and I have tried to resist supplying her
    with feelings of my own. She was living at Bridport in 1851, described as a net-maker. I have searched two
    churchyards for her without success, and there the matter must rest.

- source: >-
    So this is the part where I'm supposed to tell you I had a plan. I did not have a plan. I had a stolen golf cart,
    half a burrito and a goose, and before you judge me, you should know the goose started it. Okay, wait, I'm telling
    this wrong. Back up to Tuesday. Actually, skip Tuesday, I don't come off well. All you need to know is that my
    cousin Deshawn said, "What's the worst that could happen?" and reader, we were about to find out. (Spoiler: I live.
    The cart doesn't.) I'd love to say I was scared, because that would suggest brain activity, but honestly? I felt
    amazing. Hold on to that image of me, wind in my hair, because it's the last time in this story I'll have eyebrows.
  targets:
  - >-
    At dusk the salmon reached the foot of the falls. Hundreds lay in the pool, heads upstream, their flanks darkened by
    three weeks of fresh water. The river had risen in the night. One after another they broke the surface, struck the
    white wall and were thrown back. A heron stood on the gravel. On the far bank a bear came out of the willows, waded
    in to the shoulder and waited with its mouth open. Rain began, and the light failed. Toward midnight the flow eased
    along the northern ledge, and the first fish went over, then six more, then a steady file. By morning the pool was
    empty. The bear slept under a spruce, and gulls walked about among the remains on the stones, turning them over.
  - >-
    I buried my husband on a Thursday. There were eleven people at the grave. Afterwards I went home and changed my
    shoes and fed the hens. His brother stayed for an hour and asked about the tractor, and I said that he could have
    it. When he had gone I washed the cups. I took the sheets off the bed and put them to soak. It got dark at about
    five. I sat in the kitchen with my coat on and listened to the refrigerator. At some point I ate a piece of ham. The
    dog went from room to room and then lay down against the door. I wound the clock, which had been his job, and went
    up. In the morning there was a frost, and I broke the ice on the trough.
  - >-
    I ought to explain how I came to be locked in the museum, since the newspaper got it wrong. I was fifty-three at the
    time, and a churchwarden. I had sat down behind a sarcophagus to rest my feet, and I suppose that I dropped off. You
    may think this careless, and I can only agree. It was, as things turned out, to be the most important night of my
    life, though I shall come to that in its place. When I woke the lights were out. I was frightened at first, and
    then, slowly, I was not; I had not been alone and unneeded for twenty years, and I walked through those dark
    galleries with a gratitude I still find hard to speak of. It was there that I decided to leave Margaret.
  - >-
    Let me just say up front that I was a terrible bridesmaid, so you can stop waiting for the twist. You know that
    friend who holds everything together? I'm who she's holding it together from. Anyway, the cake. No, hang on, you
    need the ladder first, or the cake makes no sense. (There will be stitches. Not mine, which somehow makes it worse.)

    Upstairs, meanwhile, my sister sat alone in her dress, thinking of our father and how he would have hated the
    marquee. She felt very calm and very far away, and she wondered whether this was happiness.

    And where was I? Up the ladder, obviously, with a glue gun, feeling like a genius. Go ahead and cover your eyes.
    I'll tell you when it's over, which is in about nine pages.
  - >-
    First of all, whatever you've heard, it was a small fire. I want that on the record before we go any further,
    because you seem nice and I'd like to keep you on my side for at least a chapter. So: me, age thirty-one, first day
    at the bakery, lying about knowing how to bake. Hm. That sounds bad. Let's say I was rounding up. Should I have
    mentioned the résumé earlier? Probably, but you'd have left. The point is that Mrs. Okonkwo asked if I'd used a deck
    oven before, and I heard myself laugh, like a person who had. (Remember that laugh. It comes up at the hearing.) And
    the sad part is, I really thought I was nailing it. Look at me there, whistling. I've got about forty minutes of
    employment left.

- source: >-
    Halvard saw the rider first and thought that it was the tax collector. He told the boy to get the pigs into the
    wood.

    The boy, Eskil, was glad of any reason to leave the threshing. He drove the pigs up the slope and wondered whether
    there would be a fight, and hoped so.

    In the house, Gunvor had seen the rider too. She recognised the way he sat, and she felt the blood leave her face.
    She had believed for twelve years that he was dead. She put down the ladle and took off her apron, then put it on
    again.

    The rider himself was cold and hungry and unsure of his welcome. He noticed that the roof had been mended, and by
    someone competent. He slowed the horse to a walk.
  targets:
  - >-
    I'll tell you what I saw, and you can make of it what you like. I'm up in the wood with the pigs, because Halvard's
    got it into his head it's the tax man, and I'm lying on my belly in the bracken, and here comes this scarecrow on a
    horse. Slower and slower. He's staring at our roof as if it's insulted him. Who stares at a roof? And now Mother's
    at the door with her apron on inside out, and I've never seen her that colour. Nobody tells me anything, you know.
    I'm thirteen and I get pigs. But I'm not stupid, and that man has got my ears. You'd see it yourself if you were
    here. Shove over, sow. I'm going to get closer.
  - >-
    A rider appeared on the valley road a little after noon. At the farm a man stopped threshing and spoke to a boy, and
    the boy drove six pigs up the slope into the wood. The man stood in the yard with the flail across his shoulder.

    In the house a woman was at the window. She put a ladle down on the sill. She untied her apron, folded it, shook it
    out and tied it on again.

    The rider came on at a trot as far as the ford. His coat was torn at the shoulder and he had no gloves. At the gate
    he raised his head toward the roof, where a patch of new shingles showed yellow among the grey. The horse slowed to
    a walk. The door stayed shut.
  - >-
    The audition was at four, and Mirela arrived early. She was nervous and tried to hide it by reading the notices. She
    thought that the other girls looked richer than she was, and she wished she had worn the black skirt.

    When her name was called she went in and played the slow movement. She felt that it was going badly. The man at the
    table wrote something down, and she could not tell from his face what it was; she supposed that he was bored. She
    hurried the ending and was angry with herself.

    Afterwards she sat on the steps outside and ate an apple. She decided that she would tell her mother it had gone
    well. A tram came, and she let it go, because she did not want to be home yet.
  - >-
    The estate agent unlocked the door and hoped that they would not notice the smell. She had shown the flat nine times
    and was sick of it.

    Priyam noticed it at once. He thought it was damp, and he began working out how much they could knock off. He felt
    rather clever.

    His wife went to the window. She was pregnant and had not told him yet, and she was measuring the little room in her
    mind. Couples commonly view two different flats in this way, and it is a wonder that any are ever sold. They would
    live in this one for thirty years.

    Downstairs the old tenant listened to their footsteps and resented them. He had liked the quiet. He turned up his
    television, to let them know how things would be.
  - >-
    Captain Ferreira believed that the fog would lift by six. He was anxious about the cargo, and he ordered half speed
    and went to look at the chart.

    The mate thought that half speed was too fast. He had been passed over twice, however, and he had decided some time
    ago to let the old man make his own mistakes. He said nothing and felt slightly ashamed.

    Down in the galley the cook heard the engines change and assumed they were nearly in. He was pleased, because he had
    a woman in the port. He began to shave.

    On the bow, the lookout was thinking about his wet socks. He heard something ahead that might have been a bell. He
    was new and afraid of being laughed at, so he waited to hear it again.
