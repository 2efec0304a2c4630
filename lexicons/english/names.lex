; Names. One that is not here is guessed from its capital letter, and may then be of any gender.

\words Aaron, Adam, Adrian, Alan, Albert, Alexander, Alfred, Ali, Andrew, Andy, Anthony, Arthur, Barry, Ben, Benjamin,
    Bernard, Bill, Bob, Bobby, Brad, Bradley, Brandon, Brett, Brian, Bruce, Calvin, Carl, Carlos, Chad, Charles,
    Charlie, Christopher, Clyde, Colin, Craig, Curtis, Dan, Daniel, Danny, Dave, David, Dennis, Derek, Diego, Donald,
    Doug, Douglas, Dylan, Ed, Edmund, Edward, Eric, Ethan, Eugene, Felix, Frank, Fred, Frederick, Gary, Gavin, George,
    Gerald, Gordon, Graham, Greg, Gregory, Guy, Hans, Harold, Harry, Henry, Homer, Howard, Hugh, Ian, Isaac, Ivan, Jack,
    Jacob, Jake, James, Jason, Jeff, Jeffrey, Jeremy, Jerry, Jesus, Jim, Jimmy, Joe, Joel, John, Johnny, Jonathan, Jose,
    Joseph, Josh, Joshua, Juan, Justin, Keith, Ken, Kenneth, Kevin, Kyle, Larry, Lawrence, Leo, Leonard, Liam, Louis,
    Lucas, Luke, Marcus, Mark, Martin, Matt, Matthew, Max, Michael, Mike, Mitchell, Mohammed, Nathan, Neil, Nicholas,
    Nick, Noah, Norman, Oliver, Omar, Oscar, Owen, Patrick, Paul, Pedro, Pete, Peter, Phil, Philip, Phillip, Pierre,
    Ralph, Randolph, Raymond, Richard, Rick, Robert, Rodney, Roger, Ron, Ronald, Roy, Russell, Ryan, Samuel, Scott,
    Sean, Simon, Stanley, Stephen, Steve, Steven, Stuart, Ted, Theodore, Thomas, Tim, Timothy, Todd, Tom, Tommy, Tony,
    Travis, Trevor, Victor, Vincent, Walter, Wayne, Will, William, Winston
\c Proper
\f Given Masculine

\words Abigail, Agnes, Alice, Alicia, Alison, Allison, Amanda, Amelia, Amy, Andrea, Angela, Ann, Anna, Anne, Annie,
    April, Audrey, Barbara, Becca, Becky, Beth, Bethany, Betty, Beverly, Brenda, Bridget, Candice, Carla, Carmen, Carol,
    Caroline, Carolyn, Carrie, Catherine, Cathy, Celia, Charlotte, Cheryl, Chloe, Christina, Christine, Cindy, Claire,
    Clara, Colleen, Connie, Cynthia, Daisy, Danielle, Dawn, Deanna, Debbie, Deborah, Debra, Denise, Diana, Diane, Donna,
    Doris, Dorothy, Edith, Elaine, Eleanor, Elizabeth, Ella, Ellen, Emily, Emma, Erica, Erin, Esther, Eva, Eve, Fatima,
    Fiona, Florence, Gina, Gloria, Grace, Hannah, Heather, Heidi, Helen, Holly, Irene, Isabel, Jacqueline, Jane, Janet,
    Janice, Jennifer, Jenny, Jessica, Jill, Joan, Joanna, Jodi, Joyce, Judith, Judy, Julia, Julie, Karen, Karla, Kate,
    Katherine, Kathleen, Kathy, Katie, Kayla, Kendra, Kimberley, Kimberly, Kirsten, Kristen, Kristin, Laura, Lauren,
    Laurie, Lily, Linda, Lisa, Liz, Lori, Louise, Lucille, Lucy, Maggie, Margaret, Maria, Marie, Marilyn, Marla, Martha,
    Mary, Megan, Melanie, Melinda, Melissa, Meredith, Mia, Michelle, Molly, Monica, Nancy, Naomi, Natalie, Nicole, Nina,
    Nora, Olivia, Pamela, Patricia, Paula, Peggy, Rachel, Rachelle, Rebecca, Regina, Renee, Rhonda, Rita, Rosa, Rose,
    Ruth, Sabrina, Sally, Samantha, Sandra, Sara, Sarah, Sharon, Sheila, Sherry, Shirley, Sonia, Sophia, Sophie, Stacey,
    Stacy, Stella, Stephanie, Sue, Susan, Suzanne, Sylvia, Tamara, Tammy, Tanya, Tara, Teresa, Theresa, Tiffany, Tina,
    Tonya, Tracy, Valerie, Vanessa, Veronica, Victoria, Virginia, Wendy, Yvonne, Zoe
\c Proper
\f Given Feminine

\words Alex, Ashley, Casey, Chris, Dana, Jamie, Jean, Jordan, Kelly, Kim, Lee, Leslie, Morgan, Pat, Robin, Sam, Sandy,
    Terry
\c Proper
\f Given Human

\words Aristotle, Caesar, Dad, Daddy, Galileo, Grandpa, Napoleon, Plato, Socrates
\c Proper
\f Masculine

\words Grandma, Mom, Mommy, Mum
\c Proper
\f Feminine

\w God
\c Proper
\g
\f Human

\words Adams, Anderson, Brown, Chomsky, Churchill, Clark, Clinton, Darwin, Davis, Einstein, Evans, Garcia, Harris,
    Jackson, Johnson, Jones, Kennedy, Lewis, Lincoln, Miller, Monet, Moore, Mozart, Newton, Picasso, Roberts, Robinson,
    Shakespeare, Smith, Taylor, Thompson, Williams, Wilson
\c Proper
\f Family Human

\words Africa, America, Amsterdam, Antarctica, Argentina, Asia, Athens, Australia, Austria, Beijing, Belgium, Berlin,
    Boston, Brazil, Britain, Cairo, California, Cambridge, Canada, Chicago, China, Delhi, Denmark, Denver, Dublin,
    Edinburgh, Egypt, England, Europe, Finland, Florida, France, Germany, Great Britain, Greece, Harvard, India,
    Indonesia, Iran, Ireland, Israel, Istanbul, Italy, Japan, Jupiter, Kenya, Korea, Lisbon, London, Los Angeles,
    Madrid, Mars, Mexico, Moscow, New Zealand, Nigeria, Norway, Oxford, Paris, Poland, Portugal, Prague, Rome, Russia,
    San Francisco, Scotland, Seattle, Seoul, Spain, Sweden, Switzerland, Sydney, Texas, the UK, the United States,
    the US, the USA, Tokyo, Toronto, Turkey, Venice, Venus, Vienna, Wales, Washington
\c Proper
\f Nonhuman

\w New York
\c Proper
\g New-York
\f Nonhuman

\words Friday, Monday, Saturday, Sunday, Thursday, Tuesday, Wednesday
\c Proper
\f Nonhuman Weekday

\words April, August, Christmas, December, Easter, February, January, July, June, March, May, November, October,
    September
\c Proper
\f Nonhuman
