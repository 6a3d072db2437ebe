<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE CourseData SYSTEM "IOFdata.dtd">
<CourseData><IOFVersion version="2.0.3"/><Map><Scale> 10000 </Scale></Map>
<StartPoint><StartPointCode> L1 </StartPointCode><MapPosition x="0" y="0"/></StartPoint>
<Control><ControlCode> 31 </ControlCode><MapPosition x="30" y="40"/></Control>
<Control><ControlCode> 32 </ControlCode><MapPosition x="-1.125" y="8"/></Control>
<FinishPoint><FinishPointCode> M1 </FinishPointCode><MapPosition x="1" y="0"/></FinishPoint>
<Course><CourseName>Score</CourseName><CourseVariation><StartPointCode>L1</StartPointCode>
<CourseControl><Sequence>1</Sequence><ControlCode>31</ControlCode><ScoreOPoints>5</ScoreOPoints></CourseControl>
<CourseControl><Sequence>2</Sequence><ControlCode>32</ControlCode><ScoreOPoints>7</ScoreOPoints></CourseControl>
<FinishPointCode>M1</FinishPointCode></CourseVariation></Course>
</CourseData>
